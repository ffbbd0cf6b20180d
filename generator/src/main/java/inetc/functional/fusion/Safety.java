package inetc.functional.fusion;

import inetc.functional.core.Expr;
import inetc.functional.matching.Decision;
import inetc.functional.matching.Decisions;
import inetc.system.Operator;
import java.util.HashSet;
import java.util.Set;

/**
 * Shows that evaluating a term cannot fail, other than by overflow. What it cannot see may fail.
 */
final class Safety {
  private static final int MAX_FUNCTIONS = 64;
  private static final Set<String> PARTIAL =
      Set.of("truncate", "readFloat", "str", "charAt", "slice");

  private final Fusion fusion;
  private final Decisions decisions;
  private final Set<KnownFunction> seen = new HashSet<>();

  private Safety(Fusion fusion, Decisions decisions) {
    this.fusion = fusion;
    this.decisions = decisions;
  }

  static boolean of(Expr term, Fusion fusion, Decisions decisions) {
    return new Safety(fusion, decisions).holds(term);
  }

  private boolean holds(Expr annotated) {
    Expr term = annotated.bare();
    if (term instanceof Expr.Use || term instanceof Expr.Application) {
      Applied call = Applied.of(term);
      return holds(call) && call.arguments().stream().allMatch(this::holds);
    }
    return term instanceof Expr.Abstraction
        || (!fails(term) && term.parts().stream().allMatch(this::holds));
  }

  private boolean holds(Applied call) {
    KnownFunction function = fusion.known(call);
    int given = call.arguments().size();
    if (function == null) {
      return given == 0 && call.head() instanceof Expr.Use use && !fusion.isGlobal(use.variable());
    } else if (given != function.arity) {
      return given < function.arity;
    }
    return !seen.add(function)
        || (seen.size() <= MAX_FUNCTIONS && function.body != null && holds(function.body));
  }

  /** Whether it may fail once its parts have not. */
  private boolean fails(Expr term) {
    if (term instanceof Expr.Match match) {
      return decisions.of(match).leaves().contains(new Decision.Failure());
    } else if (term instanceof Expr.Arithmetic operation) {
      return (operation.operator() == Operator.DIVIDE || operation.operator() == Operator.REMAINDER)
          && !(operation.right().bare() instanceof Expr.Literal divisor
              && !divisor.value().equals(0L));
    } else if (term instanceof Expr.Computation operation) {
      return PARTIAL.contains(operation.primitive().name());
    }
    return term instanceof Expr.Failure || term instanceof Expr.Fix;
  }
}
