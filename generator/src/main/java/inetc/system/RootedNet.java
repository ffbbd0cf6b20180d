package inetc.system;

import java.util.List;
import java.util.stream.Stream;

/** {@code let … in root where equations} */
public record RootedNet(List<Let> lets, Term root, List<Equation> equations) {
  /** Every term and subterm, in written order. */
  public Stream<Term> subterms() {
    return Stream.concat(root.subterms().stream(), equations.stream().flatMap(Equation::subterms));
  }
}
