package inetc.view;

import inetc.view.Drawing.Bounds;
import inetc.view.Drawing.Point;
import java.util.List;

/** A format for pictures. Lengths are in pixels, and y grows downwards. */
interface Canvas {
  /** How something is drawn. */
  enum Pen {
    WIRE,
    ACTIVE_WIRE,
    AGENT,
    /** The evaluation token. */
    TOKEN,
    PLACEHOLDER,
    ARROW,
    LABEL,
    FREE_PORT,
    /** Text that starts at its point; all other is centred. */
    CAPTION
  }

  /** Whether an agent is in an active pair, and whether that is the next. */
  enum Stress {
    NONE,
    ACTIVE,
    FIRING
  }

  /** A line with rounded corners. */
  void line(List<Point> points, Pen pen);

  void outline(List<Point> corners, Pen pen, Stress stress);

  /** A principal port. */
  void dot(Point middle);

  void text(Point at, String text, Pen pen);

  /** A whole file with what was drawn. */
  String finish(Bounds bounds);
}
