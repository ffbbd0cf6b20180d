package inetc.core;

/** The languages of a {@code CheckedProgram}. */
public enum Language {
  BNL,
  BLR,
  FUN,
  RHO;

  public boolean isTyped() {
    return this != RHO;
  }

  /** Whether definitions see each other in any order, and themselves. */
  public boolean hasLetrec() {
    return this == FUN || this == RHO;
  }
}
