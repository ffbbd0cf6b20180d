package inetc.system;

import inetc.source.Position;
import java.util.ArrayList;
import java.util.List;

/** Computes an attribute or a guard. */
public sealed interface Expression {
  Position at();

  /** A {@code Long}, {@code Double}, {@code Boolean} or {@code String}. */
  record Literal(Object value, Position at) implements Expression {
    /** Reads decimal digits, with or without a sign. */
    public static Literal integer(String text, Position at) {
      return new Literal(parseInteger(text, at), at);
    }

    public static long parseInteger(String text, Position at) {
      try {
        return Long.parseLong(text);
      } catch (NumberFormatException tooLarge) {
        throw at.reject("this number does not fit in a 64-bit integer");
      }
    }

    public static Literal floating(String text, Position at) {
      Double value = Double.valueOf(text);
      if (value.isInfinite()) {
        throw at.reject("this number is too large for a float");
      }
      return new Literal(value, at);
    }

    public Type type() {
      if (value instanceof Long) {
        return Type.INT;
      } else if (value instanceof Double) {
        return Type.FLOAT;
      }
      return value instanceof Boolean ? Type.BOOL : Type.STRING;
    }
  }

  /** An attribute, a {@code let} or a field of a matched form. */
  record Variable(String name, Position at) implements Expression {}

  /**
   * An operator or a built-in function.
   *
   * @param operands its arguments, and then any values that only its {@link Failures failure} shows
   */
  record Operation(Operator operator, List<Expression> operands, Position at)
      implements Expression {

    /** The operands that the operator takes. */
    public List<Expression> arguments() {
      return operator.isHost() || operands.size() <= operator.arity()
          ? operands
          : operands.subList(0, operator.arity());
    }
  }

  /** A tree of a declared form. */
  record Construction(String form, List<Expression> fields, Position at) implements Expression {}

  /** {@code subject is Form(fields)}, which names the fields for the rest of its branch. */
  record Match(Variable subject, Pattern pattern, Position at) implements Expression {}

  /** This expression and all the expressions in it, in written order. */
  default List<Expression> parts() {
    List<Expression> all = new ArrayList<>();
    collect(this, all);
    return all;
  }

  /** Whether it has the same value each time, and names nothing. */
  default boolean isRepeatable() {
    return parts().stream()
        .noneMatch(
            part ->
                part instanceof Match
                    || (part instanceof Operation call && call.operator().hasEffect()));
  }

  private static void collect(Expression expression, List<Expression> all) {
    all.add(expression);
    if (expression instanceof Operation operation) {
      operation.operands().forEach(operand -> collect(operand, all));
    } else if (expression instanceof Construction construction) {
      construction.fields().forEach(field -> collect(field, all));
    } else if (expression instanceof Match match) {
      all.add(match.subject());
    }
  }
}
