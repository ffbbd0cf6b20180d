package inetc.generated.oracle;

import inetc.runtime.TextRope;
import inetc.system.Operator;
import java.util.List;

/** The operations on attributes that translated programs use, besides those on two integers. */
final class Attributes {
  private Attributes() {}

  static Object apply(Operator operator, List<Object> operands) {
    Object a = operands.get(0);
    Object b = operands.get(operands.size() - 1);
    return switch (operator) {
      case NOT -> !(Boolean) a;
      case AND -> (Boolean) a && (Boolean) b;
      case OR -> (Boolean) a || (Boolean) b;
      case TO_STRING -> a.toString();
      case QUOTE -> TextRope.quote(a);
      case LENGTH -> a.toString().codePoints().count();
      case ADD -> a instanceof Double x ? (Object) (x + (Double) b) : a.toString() + b;
      default ->
          a instanceof Double x
              ? apply(operator, x, (Double) b)
              : apply(operator, TextRope.compare(a.toString(), b.toString()), 0);
    };
  }

  private static Object apply(Operator operator, double a, double b) {
    return switch (operator) {
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case NEGATE -> -a;
      case EQUAL -> a == b;
      case NOT_EQUAL -> a != b;
      case LESS -> a < b;
      case AT_MOST -> a <= b;
      case GREATER -> a > b;
      case AT_LEAST -> a >= b;
      default -> throw new UnsupportedOperationException(operator.symbol());
    };
  }
}
