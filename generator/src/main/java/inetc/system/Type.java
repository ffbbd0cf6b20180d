package inetc.system;

import java.util.Locale;

/** The type of an attribute or an expression. */
public enum Type {
  INT,
  FLOAT,
  BOOL,
  STRING,
  TREE;

  /** The type as it is written. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
