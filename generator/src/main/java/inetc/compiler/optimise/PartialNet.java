package inetc.compiler.optimise;

import inetc.system.Branch;
import inetc.system.Equation;
import inetc.system.Expression;
import inetc.system.Operator;
import inetc.system.Rule;
import inetc.system.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A right-hand side that is being reduced at compile time. Its equations stay in written order,
 * since that is the order of the work. Immutable.
 */
record PartialNet(Branch branch, List<Set<Rule.Origin>> ancestry) {
  /** {@code ancestry} has, for each equation, the rules from whose inlining it came. */
  PartialNet {
    if (ancestry.size() != branch.equations().size()) {
      throw new IllegalArgumentException("equations and ancestry differ in number");
    }
  }

  static PartialNet of(Branch branch, Rule.Origin rule) {
    return new PartialNet(branch, Collections.nCopies(branch.equations().size(), Set.of(rule)));
  }

  /** The agents, nets and ends of wires in it. */
  long size() {
    return branch.equations().stream().flatMap(Equation::subterms).count();
  }

  /**
   * Removes the inner wires that hide something: those between two equations' sides, which may be
   * an active pair, and those that lead to another wire or to an agent with nothing but attributes.
   */
  PartialNet tightened() {
    List<Equation> equations = new ArrayList<>(branch.equations());
    List<Set<Rule.Origin>> origins = new ArrayList<>(ancestry);
    for (int i = 0; i < equations.size(); i++) {
      Equation equation = equations.get(i);
      int target = substitute(equation.left(), equation.right(), i, equations);
      target = target >= 0 ? target : substitute(equation.right(), equation.left(), i, equations);
      if (target >= 0) {
        Set<Rule.Origin> both = new HashSet<>(origins.get(i));
        both.addAll(origins.get(target));
        origins.set(target, both);
        origins.remove(i);
        equations.remove(i);
        i = -1;
      }
    }
    return new PartialNet(branch.withEquations(equations), origins);
  }

  /** Puts a term at the other end of a wire, and returns the equation that has that, or -1. */
  private static int substitute(Term side, Term value, int own, List<Equation> equations) {
    if (!(side instanceof Term.Wire wire)) {
      return -1;
    }
    Predicate<Term> isEnd = term -> term instanceof Term.Wire w && w.name().equals(wire.name());
    boolean leaf =
        value instanceof Term.Wire
            || (value instanceof Term.Node node
                && node.ports().isEmpty()
                && !node.attributes().isEmpty());
    for (int i = 0; i < equations.size(); i++) {
      Equation other = equations.get(i);
      Stream<Term> places = leaf ? other.subterms() : Stream.of(other.left(), other.right());
      if (i != own && places.anyMatch(isEnd)) {
        equations.set(i, new Substitution().wire(wire.name(), value).apply(other));
        return i;
      }
    }
    return -1;
  }

  /** The net with one equation replaced by a branch of a rule, whose guard and values are added. */
  PartialNet replacing(int index, Rule.Origin rule, Branch body) {
    Set<Rule.Origin> from = new HashSet<>(ancestry.get(index));
    from.add(rule);
    List<Equation> equations = new ArrayList<>(branch.equations());
    List<Set<Rule.Origin>> origins = new ArrayList<>(ancestry);
    equations.remove(index);
    origins.remove(index);
    equations.addAll(index, body.equations());
    origins.addAll(index, Collections.nCopies(body.equations().size(), from));
    if (body.failure() != null) {
      equations.clear();
      origins.clear();
    }
    return new PartialNet(
        new Branch(
            both(branch.guard(), body.guard()),
            Stream.concat(branch.lets().stream(), body.lets().stream()).toList(),
            equations,
            body.failure(),
            Stream.concat(branch.applied().stream(), body.applied().stream()).toList(),
            branch.at()),
        origins);
  }

  private static @Nullable Expression both(@Nullable Expression a, @Nullable Expression b) {
    if (a == null || b == null) {
      return a == null ? b : a;
    }
    return new Expression.Operation(Operator.AND, List.of(a, b), b.at());
  }
}
