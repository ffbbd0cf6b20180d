package inetc.system;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** {@code left ~ right}: the roots of two terms are connected. */
public record Equation(Term left, Term right) {
  /** Both terms and everything in them, in written order. */
  public Stream<Term> subterms() {
    List<Term> all = new ArrayList<>(left.subterms());
    all.addAll(right.subterms());
    return all.stream();
  }
}
