package inetc.view;

import static java.util.stream.Collectors.joining;

import inetc.view.Drawing.Bounds;
import inetc.view.Drawing.Point;
import java.util.List;

/** Writes SVG with attributes and no style sheet, so that it looks the same wherever it is put. */
final class SvgCanvas implements Canvas {
  private static final String INK = "#1f2933";
  private static final String RED = "#d1341c";
  private static final int RADIUS = 8;

  private final StringBuilder text = new StringBuilder();

  @Override
  public void line(List<Point> points, Pen pen) {
    text.append(
        switch (pen) {
          case ACTIVE_WIRE -> "<path class='wire' stroke='" + RED + "' stroke-width='3.5'";
          case WIRE -> "<path class='wire' stroke='#52606d' stroke-width='1.6'";
          default -> "<path stroke='" + INK + "' stroke-width='2'";
        });
    text.append(" fill='none' d='M").append(pair(points.get(0)));
    for (int i = 1; i < points.size() - 1; i++) {
      Point corner = points.get(i);
      text.append('L').append(pair(towards(corner, points.get(i - 1))));
      text.append('Q')
          .append(pair(corner))
          .append(' ')
          .append(pair(towards(corner, points.get(i + 1))));
    }
    text.append('L').append(pair(points.get(points.size() - 1))).append("'/>\n");
  }

  /** Where a corner's curve ends. */
  private static Point towards(Point corner, Point other) {
    return corner.plus(reach(other.x() - corner.x()), reach(other.y() - corner.y()));
  }

  private static int reach(int distance) {
    return Math.max(-RADIUS, Math.min(RADIUS, distance / 2));
  }

  private static String pair(Point point) {
    return point.x() + "," + point.y();
  }

  @Override
  public void outline(List<Point> corners, Pen pen, Stress stress) {
    text.append("<polygon class='body' points='")
        .append(corners.stream().map(SvgCanvas::pair).collect(joining(" ")))
        .append("' fill='")
        .append(pen == Pen.TOKEN ? "#ffd84d" : stress == Stress.FIRING ? "#fde0da" : "#eef3f8")
        .append("' stroke='")
        .append(stress == Stress.NONE ? INK : RED)
        .append("' stroke-width='")
        .append(stress == Stress.FIRING ? "2.8" : "1.5")
        .append(pen == Pen.PLACEHOLDER ? "' stroke-dasharray='5 3" : "")
        .append("' stroke-linejoin='round'/>\n");
  }

  @Override
  public void dot(Point middle) {
    text.append(
        "<circle cx='" + middle.x() + "' cy='" + middle.y() + "' r='4' fill='" + INK + "'/>\n");
  }

  @Override
  public void text(Point at, String words, Pen pen) {
    text.append("<text x='" + at.x() + "' y='" + (at.y() + Lettering.SIZE / 3) + "'")
        .append(pen == Pen.CAPTION ? " fill='#1d5fa8'" : " class='label' text-anchor='middle'")
        .append(pen == Pen.FREE_PORT ? " font-style='italic'>" : ">")
        .append(escaped(words))
        .append("</text>\n");
  }

  static String escaped(String words) {
    return words
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
  }

  /** What was drawn, for a page to put into a picture of its own. */
  String elements() {
    return text.toString();
  }

  @Override
  public String finish(Bounds bounds) {
    return ("<svg xmlns='http://www.w3.org/2000/svg' viewBox='%1$s %2$s %3$s %4$s' width='%3$s' height='%4$s'"
                + " font-family='Helvetica, Arial, sans-serif' font-size='%5$s' fill='%6$s'>\n")
            .formatted(
                bounds.left(), bounds.top(), bounds.width(), bounds.height(), Lettering.SIZE, INK)
        + text
        + "</svg>\n";
  }
}
