package inetc.optimise;

import inetc.system.Expression;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides guards that inlining has left with nothing but integers to compare. */
final class Folding {
  private Folding() {}

  /** The value of a guard; empty if that is only known at run time. */
  static Optional<Boolean> truth(@Nullable Expression guard) {
    if (!(guard instanceof Expression.Operation test
        && test.operands().size() == 2
        && constant(test.operands().get(0)) instanceof Long left
        && constant(test.operands().get(1)) instanceof Long right)) {
      return Optional.empty();
    }
    int order = left.compareTo(right);
    return switch (test.operator()) {
      case EQUAL -> Optional.of(order == 0);
      case NOT_EQUAL -> Optional.of(order != 0);
      case LESS -> Optional.of(order < 0);
      case AT_MOST -> Optional.of(order <= 0);
      case GREATER -> Optional.of(order > 0);
      case AT_LEAST -> Optional.of(order >= 0);
      default -> Optional.empty();
    };
  }

  private static @Nullable Object constant(Expression operand) {
    return operand instanceof Expression.Literal literal ? literal.value() : null;
  }
}
