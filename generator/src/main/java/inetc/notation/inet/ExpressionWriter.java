package inetc.notation.inet;

import static java.util.stream.Collectors.joining;

import inetc.system.Expression;
import inetc.system.Operator;
import java.util.List;

/** Writes expressions as {@code .inet} text, with no more parentheses than they need. */
public final class ExpressionWriter {
  private ExpressionWriter() {}

  public static String write(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      return literal.value() instanceof String text
          ? Lexemes.spellString(text)
          : literal.value().toString();
    } else if (expression instanceof Expression.Variable variable) {
      return Lexemes.spellName(variable.name());
    } else if (expression instanceof Expression.Match match) {
      return write(match.subject()) + " is " + InetWriter.pattern(match.pattern());
    } else if (expression instanceof Expression.Construction tree) {
      String form = Lexemes.spellName(tree.form());
      return tree.fields().isEmpty() ? form : form + "(" + list(tree.fields()) + ")";
    }
    return operation((Expression.Operation) expression);
  }

  static String list(List<Expression> expressions) {
    return expressions.stream().map(ExpressionWriter::write).collect(joining(", "));
  }

  private static String operation(Expression.Operation operation) {
    Operator operator = operation.operator();
    List<Expression> operands = operation.arguments();
    int level = operator.precedence();
    if (operator.isFunction()) {
      return operator.symbol() + "(" + list(operands) + ")";
    } else if (operator == Operator.CONDITIONAL) {
      return String.join(
          " ",
          operand(operands.get(0), level + 1),
          "?",
          write(operands.get(1)),
          ":",
          write(operands.get(2)));
    } else if (operands.size() == 1) {
      // Without parentheses, -(5) would read back as the literal -5.
      boolean literal = operands.get(0) instanceof Expression.Literal;
      return operator.symbol()
          + (literal ? "(" + write(operands.get(0)) + ")" : operand(operands.get(0), level));
    }
    return String.join(
        " ",
        operand(operands.get(0), level),
        operator.symbol(),
        operand(operands.get(1), level + 1));
  }

  private static String operand(Expression operand, int needed) {
    boolean loose =
        operand instanceof Expression.Operation operation
            && operation.operator().precedence() < needed;
    return loose ? "(" + write(operand) + ")" : write(operand);
  }
}
