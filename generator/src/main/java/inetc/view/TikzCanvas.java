package inetc.view;

import static java.util.stream.Collectors.joining;

import inetc.view.Drawing.Bounds;
import inetc.view.Drawing.Point;
import java.util.List;
import java.util.Locale;

/** Writes a {@code tikzpicture} that needs no package but TikZ. Its styles come first. */
final class TikzCanvas implements Canvas {
  /** Points for a pixel, at which labels are as large as a paper's small print. */
  private static final double UNIT = 0.5;

  /** TeX cannot count past 16,384 points. */
  private static final double MOST_POINTS = 8000;

  private static final String STYLES =
      """
        wire/.style={draw=black!70, rounded corners=2pt, line width=0.5pt},
        active wire/.style={wire, draw=red!80!black, line width=1.2pt},
        agent/.style={draw=black, fill=blue!5, line width=0.5pt, line join=round},
        token/.style={agent, fill=yellow!70},
        placeholder/.style={agent, dashed},
        firing/.style={active, line width=1pt},
        active/.style={draw=red!80!black},
        arrow/.style={draw=black, line width=0.7pt},
        name text/.style={inner sep=0pt, text height=5.5pt, text depth=1pt, font=\\fontsize{8}{9}\\sffamily},
        free port/.style={name text, font=\\fontsize{8}{9}\\itshape},
        caption/.style={name text, anchor=west, text=blue!60!black}]
      """;

  private final StringBuilder text = new StringBuilder();

  @Override
  public void line(List<Point> points, Pen pen) {
    text.append("  \\path[" + style(pen) + "] " + path(points) + ";\n");
  }

  @Override
  public void outline(List<Point> corners, Pen pen, Stress stress) {
    String styles = style(pen) + (stress == Stress.NONE ? "" : ", " + style(stress));
    text.append("  \\path[" + styles + "] " + path(corners) + " -- cycle;\n");
  }

  @Override
  public void dot(Point middle) {
    text.append("  \\fill " + path(List.of(middle)) + " circle[radius=1.7pt];\n");
  }

  @Override
  public void text(Point at, String words, Pen pen) {
    String style = pen == Pen.LABEL ? "name text" : style(pen);
    String escaped = words.codePoints().mapToObj(TikzCanvas::escaped).collect(joining());
    text.append("  \\node[" + style + "] at " + path(List.of(at)) + " {" + escaped + "};\n");
  }

  private static String style(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private static String path(List<Point> points) {
    return points.stream().map(p -> "(" + p.x() + "," + p.y() + ")").collect(joining(" -- "));
  }

  /** A letter that pdfLaTeX has no glyph for is written as its number. */
  private static String escaped(int letter) {
    String plain = Character.toString(letter);
    return switch (letter) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + plain;
      case '<', '>', '|' -> "$" + plain + "$";
      case '-', '`', '\'' -> plain + "{}";
      case '\\' -> "$\\backslash$";
      case '^' -> "\\^{}";
      case '~' -> "$\\sim$";
      case '"' -> "\\texttt{\"}";
      case 'λ' -> "$\\lambda$";
      case '…' -> "\\ldots{}";
      default ->
          letter < ' '
              ? " "
              : letter < 0x7f || (letter >= 0xc0 && letter <= 0xff && "ÐÞðþ".indexOf(letter) < 0)
                  ? plain
                  : "U+" + Integer.toHexString(letter).toUpperCase(Locale.ROOT);
    };
  }

  @Override
  public String finish(Bounds bounds) {
    double unit = Math.min(UNIT, MOST_POINTS / Math.max(bounds.width(), bounds.height()));
    return String.format(Locale.ROOT, "\\begin{tikzpicture}[x=%1$.3fpt, y=-%1$.3fpt,\n", unit)
        + STYLES
        + text
        + "\\end{tikzpicture}\n";
  }
}
