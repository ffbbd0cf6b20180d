package inetc.functional.lowering;

import static java.util.Objects.requireNonNull;

import inetc.functional.core.CasePattern;
import inetc.functional.core.Expr;
import inetc.functional.core.Scalar;
import inetc.functional.core.Tag;
import inetc.functional.core.Variable;
import inetc.functional.matching.Decision;
import inetc.functional.matching.Decisions;
import inetc.system.Operator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lowers one {@code case}, along its decision tree. */
final class Matches {
  private final Expr.Match match;
  private final Lowering lowering;

  /** The variables that hold the subject or, if that is written as a tuple, its parts. */
  private final Map<Variable, Variable> roots;

  private final boolean forceRoot;
  private final Code.Fail failure;

  /** The clauses that several ways lead to. Each of them is a subroutine. */
  private final Set<Integer> joined = new HashSet<>();

  private final Map<Integer, Subroutine> joins = new HashMap<>();

  private Matches(Expr.Match match, Lowering lowering, Variable root, boolean forceRoot) {
    this(match, lowering, Map.of(Decisions.SUBJECT, root), forceRoot);
  }

  private Matches(
      Expr.Match match, Lowering lowering, Map<Variable, Variable> roots, boolean forceRoot) {
    this.match = match;
    this.lowering = lowering;
    this.roots = roots;
    this.forceRoot = forceRoot;
    this.failure = Code.Fail.at(match.at(), Expr.Match.FAILED);
  }

  static Code lower(Expr.Match match, Lowering lowering) {
    List<Expr.Clause> clauses = match.clauses();
    Expr.Computation comparison = Formulas.of(match.subject());
    if (comparison != null && comparison.primitive().result() == null && clauses.size() == 2) {
      int then = isConstant(clauses.get(0), Tag.TRUE) ? 0 : 1;
      if (isConstant(clauses.get(then), Tag.TRUE) && isConstant(clauses.get(1 - then), Tag.FALSE)) {
        Code yes = lowering.value(clauses.get(then).body());
        Code no = lowering.value(clauses.get(1 - then).body());
        return Formulas.branch(comparison, yes, no, lowering);
      }
    }
    if (match.subject().bare() instanceof Expr.Construction tuple
        && tuple.variant().tag().isTuple()
        && clauses.stream().noneMatch(Matches::namesAll)
        && lowering.decisions.of(match) instanceof Decision.ByTag test
        && test.arms().get(0).variant().equals(tuple.variant())) {
      return ofParts(match, tuple.fields(), test.arms().get(0), lowering);
    }
    Code subject = lowering.value(match.subject());
    boolean inspected = !(clauses.get(0).pattern() instanceof CasePattern.Any);
    // Where the subject is a variable, the branches know it by its fields, and so need no copy.
    if (inspected && subject instanceof Code.Use use) {
      return new Matches(match, lowering, use.variable(), false).tree();
    } else if (inspected && subject instanceof Code.Force force && force.shared()) {
      return new Matches(match, lowering, force.variable(), true).tree();
    }
    Variable root = new Variable("w");
    Code tree = new Matches(match, lowering, root, false).tree();
    return inspected
        ? new Code.Let(root, subject, tree)
        : lowering.order.let(root, lowering.operand(subject), tree);
  }

  private static boolean namesAll(Expr.Clause clause) {
    return clause.pattern() instanceof CasePattern.Any any && any.variable() != null;
  }

  /** A tuple that is only taken apart is never built. */
  private static Code ofParts(
      Expr.Match match, List<Expr> parts, Decision.Arm arm, Lowering lowering) {
    List<Code> operands = lowering.operands(parts);
    Map<Variable, Variable> roots = new HashMap<>();
    for (int i = 0; i < parts.size(); i++) {
      Variable part = arm.fields().get(i);
      boolean named = lowering.strategy != Strategy.NAME && operands.get(i) instanceof Code.Use;
      roots.put(part, named ? ((Code.Use) operands.get(i)).variable() : part);
    }
    Code code = new Matches(match, lowering, roots, lowering.strategy.isLazy()).tree(arm.next());
    for (int i = parts.size() - 1; i >= 0; i--) {
      Variable part = arm.fields().get(i);
      code = roots.get(part) == part ? lowering.order.let(part, operands.get(i), code) : code;
    }
    return code;
  }

  private static boolean isConstant(Expr.Clause clause, Tag tag) {
    return clause.pattern() instanceof CasePattern.Constructed c && c.variant().tag().equals(tag);
  }

  private Code tree() {
    return tree(lowering.decisions.of(match));
  }

  private Code tree(Decision tree) {
    Set<Integer> seen = new HashSet<>();
    for (Decision leaf : tree.leaves()) {
      if (leaf instanceof Decision.Take take && !seen.add(take.clause())) {
        joined.add(take.clause());
      }
    }
    return code(tree);
  }

  private Code code(Decision decision) {
    if (decision instanceof Decision.Take take) {
      return take(take);
    } else if (decision instanceof Decision.ByTag test) {
      return byTag(test);
    } else if (decision instanceof Decision.ByValue test) {
      return byValue(test);
    }
    return failure;
  }

  private Variable variable(Variable part) {
    return roots.getOrDefault(part, part);
  }

  private Code byTag(Decision.ByTag test) {
    Variable part = variable(test.part());
    List<Code.Arm> arms = new ArrayList<>();
    for (Decision.Arm arm : test.arms()) {
      lowering.tags.add(arm.variant().tag());
      arms.add(new Code.Arm(arm.variant().tag(), arm.fields(), code(arm.next())));
    }
    // The ρ paper's parallelism: once the only alternative is failure, nothing waits for the check.
    if (lowering.strategy == Strategy.PARALLEL
        && !roots.containsKey(test.part())
        && arms.size() == 1
        && Scalar.ofTag(arms.get(0).tag()) == null
        && test.otherwise() instanceof Decision.Failure) {
      return new Code.Unpack(part, arms.get(0), failure);
    }
    Code otherwise = test.otherwise() == null ? null : code(test.otherwise());
    return new Code.Switch(part, mayBeSuspended(test.part()), arms, otherwise);
  }

  private Code byValue(Decision.ByValue test) {
    Variable part = variable(test.part());
    List<Object> values = new ArrayList<>(test.arms().keySet());
    lowering.uses(Scalar.ofValue(values.get(0)));
    List<Code> branches = test.arms().values().stream().map(this::code).toList();
    Code code = code(test.otherwise());
    for (int i = values.size() - 1; i >= 0; i--) {
      Formula equal = Formulas.against(part, Operator.EQUAL, values.get(i), match.at());
      code = new Code.If(equal, branches.get(i), code);
    }
    return mayBeSuspended(test.part())
        ? new Code.Let(part, new Code.Force(part, true), code)
        : code;
  }

  private boolean mayBeSuspended(Variable part) {
    return roots.containsKey(part) ? forceRoot : lowering.strategy.isLazy();
  }

  private Code take(Decision.Take take) {
    Expr body = match.clauses().get(take.clause()).body();
    if (!joined.contains(take.clause())) {
      Code code = lowering.value(body);
      for (Map.Entry<Variable, Variable> name : take.parts().entrySet()) {
        code = new Code.Let(name.getKey(), new Code.Use(variable(name.getValue())), code);
      }
      return code;
    }
    Subroutine join = joins.get(take.clause());
    if (join == null) {
      String name = lowering.owner() + "Branch";
      join = new Subroutine(name, List.copyOf(take.parts().keySet()));
      lowering.define(join, lowering.value(body), null);
      joins.put(take.clause(), join);
    }
    List<Code> arguments = new ArrayList<>();
    join.parameters()
        .forEach(v -> arguments.add(new Code.Use(variable(requireNonNull(take.parts().get(v))))));
    return join.enter(Code.Mode.CALL, arguments);
  }
}
