package inetc.view;

import inetc.view.Picture.Edge;
import inetc.view.Picture.Node;
import java.util.List;
import java.util.stream.Stream;

/** A net that is laid out, in pixels. */
record Drawing(List<Spot> spots, List<Route> routes) {
  record Point(int x, int y) {
    Point plus(int right, int down) {
      return new Point(x + right, y + down);
    }
  }

  /** A node, whether its port 0 is on top, and whether it is in an active pair. */
  record Spot(Node node, boolean up, boolean active, Point middle) {
    int half() {
      return Box.halfWidth(node) * Box.CELL;
    }
  }

  /** A wire from end to end, by its corners. */
  record Route(Edge edge, boolean active, List<Point> points) {}

  record Bounds(int left, int top, int right, int bottom) {
    static Bounds around(Point point, int across, int down) {
      return new Bounds(point.x() - across, point.y() - down, point.x() + across, point.y() + down);
    }

    Bounds with(Bounds other) {
      return new Bounds(
          Math.min(left, other.left), Math.min(top, other.top),
          Math.max(right, other.right), Math.max(bottom, other.bottom));
    }

    int width() {
      return right - left;
    }

    int height() {
      return bottom - top;
    }
  }

  /** With a small margin. */
  Bounds bounds() {
    int margin = 6;
    return Stream.concat(
            spots.stream()
                .map(
                    s ->
                        Bounds.around(
                            s.middle(),
                            s.half() + margin,
                            margin + (s.node().kind() == Picture.Kind.FREE ? Box.FLAT : Box.TIP))),
            routes.stream()
                .flatMap(r -> r.points().stream())
                .map(p -> Bounds.around(p, margin, margin)))
        .reduce(Bounds::with)
        .orElse(new Bounds(0, 0, 40, 40));
  }
}
