package inetc.functional.lowering;

import inetc.functional.core.Expr;
import inetc.functional.core.Primitive;
import inetc.functional.core.Scalar;
import inetc.functional.core.Variable;
import inetc.source.Position;
import inetc.system.Expression;
import inetc.system.Operator;
import inetc.system.Origins;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers nested operations into one {@link Formula}, whose other subterms are evaluated first. */
final class Formulas {
  /** The operands must fit in the attributes of an agent, and the formula in a guard. */
  private static final int MAX_OPERATIONS = 15;

  private final Lowering lowering;
  private final List<Variable> operands = new ArrayList<>();
  private final List<Scalar> types = new ArrayList<>();
  private final Deque<Map.Entry<Variable, Code>> evaluated = new ArrayDeque<>();
  private int operations;

  private Formulas(Lowering lowering) {
    this.lowering = lowering;
  }

  /** Arithmetic as the primitive that it is; null for a term that is no operation. */
  static Expr.@Nullable Computation of(Expr annotated) {
    Expr term = annotated.bare();
    if (term instanceof Expr.Arithmetic operation) {
      return new Expr.Computation(
          Primitive.binary(operation.operator(), Scalar.INT),
          List.of(operation.left(), operation.right()),
          operation.at());
    }
    return term instanceof Expr.Computation computation ? computation : null;
  }

  static Code compute(Expr.Computation operation, Lowering lowering) {
    return new Formulas(lowering).lower(operation, Code.Compute::new);
  }

  static Code branch(Expr.Computation comparison, Code then, Code otherwise, Lowering lowering) {
    return new Formulas(lowering).lower(comparison, test -> new Code.If(test, then, otherwise));
  }

  static Code fail(Expr.Failure failure, Lowering lowering) {
    Formulas formulas = new Formulas(lowering);
    Position at = failure.at();
    Expression cause = formulas.operand(failure.message().bare(), Scalar.STRING);
    List<Expression> parts =
        List.of(
            new Expression.Literal(at + ": ", at),
            cause instanceof Expression.Literal
                ? cause
                : new Expression.Operation(Operator.TO_STRING, List.of(cause), at));
    return formulas.finish(
        new Expression.Operation(Operator.ADD, parts, at), Scalar.STRING, at, Code.Fail::new);
  }

  /** {@code variable operator constant} */
  static Formula against(Variable variable, Operator operator, Object constant, Position at) {
    List<Expression> sides =
        List.of(Formula.operand(0, at), new Expression.Literal(Scalar.asAttribute(constant), at));
    Scalar type = Scalar.ofValue(constant);
    return new Formula(
        new Expression.Operation(operator, sides, at),
        List.of(variable),
        List.of(type),
        operator.isChecked() ? type : null,
        at);
  }

  private Code lower(Expr.Computation operation, Function<Formula, Code> use) {
    return finish(operation(operation), operation.primitive().result(), operation.at(), use);
  }

  private Code finish(
      Expression shape, @Nullable Scalar result, Position at, Function<Formula, Code> use) {
    Stream.concat(types.stream(), Stream.ofNullable(result)).forEach(lowering::uses);
    Code code = use.apply(new Formula(shape, operands, types, result, at));
    for (Map.Entry<Variable, Code> operand : evaluated) {
      code = lowering.order.let(operand.getKey(), operand.getValue(), code);
    }
    return code;
  }

  private Expression operation(Expr.Computation operation) {
    Primitive primitive = operation.primitive();
    operations += Math.max(1, primitive.operands().size() - 1);
    List<Expression> given = new ArrayList<>();
    for (Expr operand : operation.operands()) {
      given.add(operand(operand.bare(), primitive.operands().get(given.size())));
    }
    Operator operator = primitive.operator();
    if (operator == null) {
      return given.get(0);
    }
    boolean mayFail = operator.isChecked() && primitive.result() == Scalar.INT;
    return new Expression.Operation(
        operator, given, mayFail ? Origins.of(operation.at()) : operation.at());
  }

  private Expression operand(Expr term, Scalar type) {
    Expr.Computation inner = of(term);
    if (inner != null && inner.primitive().result() == type && operations < MAX_OPERATIONS) {
      return operation(inner);
    }
    Code code = lowering.value(term);
    if (code instanceof Code.Literal literal && Scalar.ofValue(literal.value()) == type) {
      return new Expression.Literal(Scalar.asAttribute(literal.value()), term.at());
    }
    Variable variable;
    if (code instanceof Code.Use use) {
      variable = use.variable();
    } else {
      variable = new Variable(code instanceof Code.Force force ? force.variable().name() : "n");
      evaluated.push(Map.entry(variable, code));
    }
    int index = operands.indexOf(variable);
    if (index < 0 || types.get(index) != type) {
      index = operands.size();
      operands.add(variable);
      types.add(type);
    }
    return Formula.operand(index, term.at());
  }
}
