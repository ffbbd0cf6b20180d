package inetc.lowering;

/** The older name of {@code Inetc.Strategy}. */
public enum Strategy {
  NAME,
  NEED,
  VALUE,
  PARALLEL;

  public boolean isLazy() {
    return this == NAME || this == NEED;
  }
}
