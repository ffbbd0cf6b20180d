package inetc.encoding;

/** The older name of {@code Inetc.Encoding}. */
public enum Encoding {
  AUTO,
  NEED,
  MLC,
  CLOSED,
  OPTIMAL,
  ABSTRACT;

  public boolean canStopAtWeakHead() {
    return this == AUTO || this == NEED;
  }
}
