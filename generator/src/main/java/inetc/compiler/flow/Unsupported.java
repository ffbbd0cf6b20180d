package inetc.compiler.flow;

/** Says that some nets have to be reduced by their plain rules, and why. */
final class Unsupported extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Unsupported(String reason) {
    super(reason, null, false, false);
  }
}
