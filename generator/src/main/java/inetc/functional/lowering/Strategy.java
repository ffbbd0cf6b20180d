package inetc.functional.lowering;

/** When the arguments of functions and constructors are evaluated. */
public enum Strategy {
  /** At each use. */
  NAME,
  /** At the first use. */
  NEED,
  /** Before the call, from left to right, by one token. */
  VALUE,
  /** Always, but beside each other and beside the call. */
  PARALLEL;

  public boolean isLazy() {
    return this == NAME || this == NEED;
  }
}
