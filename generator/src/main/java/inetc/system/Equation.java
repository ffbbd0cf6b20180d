package inetc.system;

import java.util.stream.Stream;

/** {@code left ~ right}: the roots of two terms are connected. */
public record Equation(Term left, Term right) {
  /** Both terms and everything in them, in written order. */
  public Stream<Term> subterms() {
    return Stream.concat(left.subterms().stream(), right.subterms().stream());
  }
}
