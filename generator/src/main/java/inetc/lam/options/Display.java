package inetc.lam.options;

import java.util.Locale;

/** The ways to print a result. */
public enum Display {
  MLC,
  TEXTBOOK,
  DE_BRUIJN,
  /** Binary λ-calculus, as the digits 0 and 1. */
  BLC,
  /** With numerals and defined names for closed parts. */
  NAMES;

  /** As a command line spells it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
