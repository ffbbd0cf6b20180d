package inetc.compiler.optimise;

import inetc.system.Expression;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides guards that inlining has left comparing constants, or repeating an earlier guard. */
final class Folding {
  private Folding() {}

  /** The value of a guard after some have failed; empty if that is only known at run time. */
  static Optional<Boolean> truth(@Nullable Expression guard, List<Expression> failed) {
    if (guard != null && guard.isRepeatable() && failed.stream().anyMatch(e -> same(e, guard))) {
      return Optional.of(false);
    }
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

  /** Whether two expressions certainly differ in nothing but their place. */
  private static boolean same(Expression a, Expression b) {
    if (a instanceof Expression.Operation x && b instanceof Expression.Operation y) {
      return x.operator() == y.operator()
          && x.operands().size() == y.operands().size()
          && IntStream.range(0, x.operands().size())
              .allMatch(i -> same(x.operands().get(i), y.operands().get(i)));
    } else if (a instanceof Expression.Variable x && b instanceof Expression.Variable y) {
      return x.name().equals(y.name());
    }
    return constant(a) instanceof Long value && value.equals(constant(b));
  }

  private static @Nullable Object constant(Expression operand) {
    return operand instanceof Expression.Literal literal ? literal.value() : null;
  }
}
