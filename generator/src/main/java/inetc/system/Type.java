package inetc.system;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The type of an attribute or an expression. */
public enum Type {
  INT,
  FLOAT,
  BOOL,
  STRING,
  TREE,
  /** A Java value. Only the agents that {@code inc} adds for exports hold one. */
  OBJECT,
  /** A string that is joined and indexed in constant time. A string may stand for one. */
  TEXT;

  /** Those that a system can name. */
  public static List<Type> written() {
    return Stream.of(values()).filter(type -> type != OBJECT).toList();
  }

  /** Whether a value of the other type may stand for one of this. */
  public boolean accepts(Type other) {
    return this == other || (this == TEXT && other == STRING);
  }

  /** The type as it is written. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
