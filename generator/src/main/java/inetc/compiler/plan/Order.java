package inetc.compiler.plan;

/** Which active pairs a program reduces, and when it stops. */
public enum Order {
  /** All of them, depth-first. */
  EAGER,
  /** Each sooner or later, those that the result needs first, until the result is complete. */
  FAIR,
  /** Only those that the result needs, one at a time. */
  WEAK
}
