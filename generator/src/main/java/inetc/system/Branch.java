package inetc.system;

import inetc.source.Position;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One right-hand side of a rule.
 *
 * @param guard absent if the branch is taken whenever it is reached
 * @param failure if present, the message with which the run fails; there are then no equations
 * @param applied the rules that the optimiser has applied to it in advance, which still count
 */
public record Branch(
    @Nullable Expression guard,
    List<Let> lets,
    List<Equation> equations,
    @Nullable Expression failure,
    List<Rule.Origin> applied,
    Position at) {
  public Branch(
      @Nullable Expression guard,
      List<Let> lets,
      List<Equation> equations,
      @Nullable Expression failure,
      Position at) {
    this(guard, lets, equations, failure, List.of(), at);
  }

  public static Branch of(List<Equation> equations, Position at) {
    return new Branch(null, List.of(), equations, null, at);
  }

  public Branch withEquations(List<Equation> replacement) {
    return new Branch(guard, lets, replacement, failure, applied, at);
  }

  /** The names of its wires and values. */
  public List<String> names() {
    List<String> names = new ArrayList<>();
    lets.forEach(let -> names.add(let.name().text()));
    for (Term term : equations.stream().flatMap(Equation::subterms).toList()) {
      if (term instanceof Term.Wire wire) {
        names.add(wire.name());
      }
    }
    for (Expression part : guard == null ? List.<Expression>of() : guard.parts()) {
      if (part instanceof Expression.Match match) {
        match.pattern().fields().forEach(field -> names.add(field.text()));
      }
    }
    return names;
  }
}
