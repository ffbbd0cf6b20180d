package inetc.lam.options;

/** How a term is stored in its file. */
public enum Storage {
  /** Text in a {@link Notation}. */
  LAM,
  /** Binary λ-calculus, as the digits 0 and 1. */
  BLC,
  /** The same, packed in bytes. */
  BLC8
}
