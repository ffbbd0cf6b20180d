package inetc.functional.lowering;

import inetc.functional.core.Scalar;
import inetc.functional.core.Variable;
import inetc.source.Position;
import inetc.system.Expression;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An expression on variables that hold evaluated scalars.
 *
 * @param types the type of each operand
 * @param result absent for a comparison
 */
public record Formula(
    Expression shape,
    List<Variable> operands,
    List<Scalar> types,
    @Nullable Scalar result,
    Position at) {
  /** How {@link #shape} refers to the operand with this index. */
  static Expression operand(int index, Position at) {
    return new Expression.Variable(String.valueOf(index), at);
  }

  /** The formula, given an expression for each operand. */
  public Expression with(Function<Variable, Expression> values) {
    return fill(shape, values);
  }

  private Expression fill(Expression part, Function<Variable, Expression> values) {
    if (part instanceof Expression.Operation operation) {
      List<Expression> filled = operation.operands().stream().map(e -> fill(e, values)).toList();
      return new Expression.Operation(operation.operator(), filled, operation.at());
    }
    return part instanceof Expression.Variable index
        ? values.apply(operands.get(Integer.parseInt(index.name())))
        : part;
  }
}
