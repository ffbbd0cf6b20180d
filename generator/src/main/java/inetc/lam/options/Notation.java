package inetc.lam.options;

import java.util.Locale;

/** The ways to write λ-terms as text. */
public enum Notation {
  /** {@code f, x: f x} */
  MLC,
  /** {@code \f x. f x} */
  TEXTBOOK,
  /** {@code \f\x f x} */
  TROMP,
  /** {@code λλ2 1} */
  DE_BRUIJN;

  /** How the result of such a term prints by default. */
  public Display display() {
    return switch (this) {
      case MLC -> Display.MLC;
      case TEXTBOOK, TROMP -> Display.TEXTBOOK;
      case DE_BRUIJN -> Display.DE_BRUIJN;
    };
  }

  /** As a command line spells it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
