package inetc.source;

import java.util.Comparator;
import java.util.Locale;

/** A message about a place in a source. */
public record Diagnostic(Severity severity, Position at, String message) {
  /** Orders the messages about one source by their places. */
  public static final Comparator<Diagnostic> BY_PLACE =
      Comparator.comparingInt((Diagnostic message) -> message.at().line())
          .thenComparingInt(message -> message.at().column());

  /** How much of a long line is shown on each side of the caret. */
  private static final int CONTEXT = 80;

  /** Only an error rejects the input. */
  public enum Severity {
    ERROR,
    WARNING
  }

  public static Diagnostic error(Position at, String message) {
    return new Diagnostic(Severity.ERROR, at, message);
  }

  public static Diagnostic warning(Position at, String message) {
    return new Diagnostic(Severity.WARNING, at, message);
  }

  /** Three lines: {@code FILE:LINE:COLUMN: error: cause}, the source line, and a caret. */
  public String render() {
    int[] line = at.source().line(at.line()).codePoints().toArray();
    int caret = Math.min(at.column() - 1, line.length);
    int from = Math.max(0, caret - CONTEXT);
    int to = Math.min(line.length, caret + CONTEXT);
    String cut = from > 0 ? "..." : "";
    String shown = cut + new String(line, from, to - from) + (to < line.length ? "..." : "");
    String indent = (cut + new String(line, from, caret - from)).replaceAll("[^\t]", " ");
    String heading = at + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message;
    return printable(heading) + "\n" + printable(shown) + "\n" + indent + "^\n";
  }

  /** Control characters in a user's file must not reach their terminal. */
  private static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\t]]", "\uFFFD");
  }
}
