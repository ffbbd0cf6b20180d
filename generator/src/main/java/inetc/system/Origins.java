package inetc.system;

import inetc.source.Position;
import inetc.source.Source;
import org.jspecify.annotations.Nullable;

/**
 * Places in the source program from which a system was made. An operation that is at one names it
 * when it fails. The text of such a source is not at hand.
 */
public final class Origins {
  private Origins() {}

  public static Position at(String file, int line, int column) {
    return new Position(new Source(file, ""), line, column);
  }

  public static Position of(Position written) {
    return at(written.source().name(), written.line(), written.column());
  }

  /**
   * Stands for the whole message of a failure. That is a format, whose arguments are the cause and
   * then the operands.
   */
  static Position saying(String format) {
    return at(format, 0, 0);
  }

  /** What was given to {@link #saying}; null for any other place. */
  public static @Nullable String message(Position at) {
    return isOne(at) && at.line() == 0 ? at.source().name() : null;
  }

  public static boolean isOne(Position at) {
    return at.source().text().isEmpty() && !at.source().name().isEmpty();
  }
}
