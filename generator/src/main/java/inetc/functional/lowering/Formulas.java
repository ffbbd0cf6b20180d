package inetc.functional.lowering;

import inetc.functional.core.Expr;
import inetc.functional.core.Variable;
import inetc.source.Position;
import inetc.system.Expression;
import inetc.system.Operator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Gathers nested arithmetic into one {@link Formula}, whose other subterms are evaluated first. */
final class Formulas {
  /** The operands must fit in the attributes of an agent, and the formula in a guard. */
  private static final int MAX_OPERATIONS = 15;

  private final Lowering lowering;
  private final List<Variable> operands = new ArrayList<>();
  private final Deque<Map.Entry<Variable, Code>> evaluated = new ArrayDeque<>();
  private int operations;

  private Formulas(Lowering lowering) {
    this.lowering = lowering;
  }

  static Code compute(Expr.Arithmetic operation, Lowering lowering) {
    return new Formulas(lowering).lower(operation, Code.Compute::new);
  }

  static Code branch(Expr.Arithmetic comparison, Code then, Code otherwise, Lowering lowering) {
    return new Formulas(lowering).lower(comparison, test -> new Code.If(test, then, otherwise));
  }

  /** {@code variable operator constant} */
  static Formula against(Variable variable, Operator operator, long constant, Position at) {
    List<Expression> sides = List.of(Formula.operand(0, at), new Expression.Literal(constant, at));
    return new Formula(new Expression.Operation(operator, sides, at), List.of(variable), at);
  }

  private Code lower(Expr.Arithmetic operation, Function<Formula, Code> use) {
    Expression shape = operation(operation);
    Code code = use.apply(new Formula(shape, operands, operation.at()));
    for (Map.Entry<Variable, Code> operand : evaluated) {
      code = lowering.order.let(operand.getKey(), operand.getValue(), code);
    }
    return code;
  }

  private Expression operation(Expr.Arithmetic operation) {
    operations++;
    Expression left = operand(operation.left().bare());
    Expression right = operand(operation.right().bare());
    return new Expression.Operation(operation.operator(), List.of(left, right), operation.at());
  }

  private Expression operand(Expr term) {
    if (term instanceof Expr.Arithmetic inner
        && !inner.isComparison()
        && operations < MAX_OPERATIONS) {
      return operation(inner);
    }
    Code code = lowering.value(term);
    if (code instanceof Code.Literal literal) {
      return new Expression.Literal(literal.value(), term.at());
    }
    Variable variable;
    if (code instanceof Code.Use use) {
      variable = use.variable();
    } else {
      variable = new Variable(code instanceof Code.Force force ? force.variable().name() : "n");
      evaluated.push(Map.entry(variable, code));
    }
    if (!operands.contains(variable)) {
      operands.add(variable);
    }
    return Formula.operand(operands.indexOf(variable), term.at());
  }
}
