package inetc.compiler.optimise;

import inetc.system.Equation;
import inetc.system.Expression;
import inetc.system.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Replaces wires by terms, and variables by expressions. */
final class Substitution {
  private final Map<String, Term> wires = new HashMap<>();
  private final Map<String, Expression> variables = new HashMap<>();
  private @Nullable Term any;

  Substitution wire(String name, Term term) {
    wires.put(name, term);
    return this;
  }

  Substitution variable(String name, Expression value) {
    variables.put(name, value);
    return this;
  }

  /** Replaces the agent that a rule for {@code any} keeps whole. */
  Substitution any(Term term) {
    any = term;
    return this;
  }

  Equation apply(Equation equation) {
    return new Equation(apply(equation.left()), apply(equation.right()));
  }

  Term apply(Term term) {
    if (term instanceof Term.Wire wire) {
      return wires.getOrDefault(wire.name(), term);
    } else if (term instanceof Term.Node node) {
      List<Term> ports = node.ports().stream().map(this::apply).toList();
      return new Term.Node(node.name(), applyAll(node.attributes()), ports, node.at());
    }
    return term instanceof Term.Any && any != null ? any : term;
  }

  /** A match is left as it is. */
  Expression apply(Expression expression) {
    if (expression instanceof Expression.Variable variable) {
      return variables.getOrDefault(variable.name(), expression);
    } else if (expression instanceof Expression.Operation call) {
      return new Expression.Operation(call.operator(), applyAll(call.operands()), call.at());
    } else if (expression instanceof Expression.Construction tree) {
      return new Expression.Construction(tree.form(), applyAll(tree.fields()), tree.at());
    }
    return expression;
  }

  private List<Expression> applyAll(List<Expression> expressions) {
    return expressions.stream().map(this::apply).toList();
  }
}
