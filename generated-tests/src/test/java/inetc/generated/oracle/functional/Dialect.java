package inetc.generated.oracle.functional;

import java.util.Locale;

/** A source language. */
public enum Dialect {
  BNL,
  BLR,
  FUN,
  RHO;

  public String option() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean hasPatterns() {
    return this == FUN || this == RHO;
  }
}
