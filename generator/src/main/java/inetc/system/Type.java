package inetc.system;

import java.util.Locale;

/** The type of an attribute or an expression. */
public enum Type {
  INT,
  FLOAT,
  BOOL,
  STRING,
  TREE,
  /** A string that is joined and indexed in constant time. A string may stand for one. */
  TEXT;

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
