package inetc.system;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Computes expressions over numbers, truths and strings, given the values of some variables. */
public final class Constants {
  private final Map<String, Object> values;

  public Constants(Map<String, Object> values) {
    this.values = values;
  }

  /** Null if it takes another variable, an effect or a rarer operator, or would fail. */
  public @Nullable Object valueOf(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      return literal.value();
    } else if (expression instanceof Expression.Variable variable) {
      return values.get(variable.name());
    } else if (expression instanceof Expression.Operation call && !call.operands().isEmpty()) {
      try {
        return apply(call.operator(), call.arguments());
      } catch (ArithmeticException e) {
        return null;
      }
    }
    return null;
  }

  private @Nullable Object apply(Operator operator, List<Expression> operands) {
    Object a = valueOf(operands.get(0));
    if (operator == Operator.CONDITIONAL) {
      return a instanceof Boolean truth ? valueOf(operands.get(truth ? 1 : 2)) : null;
    }
    Object b = operands.size() > 1 ? valueOf(operands.get(1)) : a;
    if (operator == Operator.AND || operator == Operator.OR) {
      Boolean decisive = operator == Operator.OR;
      return decisive.equals(a) || decisive.equals(b) ? decisive : a == null ? null : b;
    } else if (a instanceof Long x && b instanceof Long y) {
      return onIntegers(operator, x, y);
    } else if (a instanceof Double x && b instanceof Double y) {
      // Adding zero makes the two zeros one.
      return ordered(operator, Double.compare(x + 0.0, y + 0.0));
    } else if (operator == Operator.NOT) {
      return a instanceof Boolean truth ? !truth : null;
    } else if (a != null
        && b != null
        && (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL)) {
      return a.equals(b) == (operator == Operator.EQUAL);
    }
    return null;
  }

  private static @Nullable Object onIntegers(Operator operator, long x, long y) {
    return switch (operator) {
      case ADD -> Math.addExact(x, y);
      case SUBTRACT -> Math.subtractExact(x, y);
      case MULTIPLY -> Math.multiplyExact(x, y);
      case DIVIDE -> x / y;
      case REMAINDER -> x % y;
      case NEGATE -> Math.negateExact(x);
      case ABS -> Math.absExact(x);
      case MIN -> Math.min(x, y);
      case MAX -> Math.max(x, y);
      default -> ordered(operator, Long.compare(x, y));
    };
  }

  private static @Nullable Object ordered(Operator operator, int order) {
    return switch (operator) {
      case EQUAL -> order == 0;
      case NOT_EQUAL -> order != 0;
      case LESS -> order < 0;
      case AT_MOST -> order <= 0;
      case GREATER -> order > 0;
      case AT_LEAST -> order >= 0;
      default -> null;
    };
  }
}
