package inetc.system;

import inetc.source.Position;
import inetc.source.Source;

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

  public static boolean isOne(Position at) {
    return at.source().text().isEmpty() && !at.source().name().isEmpty();
  }
}
