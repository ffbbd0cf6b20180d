package inetc.compiler.check;

import static java.util.stream.Collectors.joining;

import inetc.system.Expression;
import inetc.system.Form;
import inetc.system.Let;
import inetc.system.Name;
import inetc.system.Operator;
import inetc.system.SizeLimits;
import inetc.system.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the types of the expressions in one branch or net, and holds their variables. */
final class ExpressionChecker {
  private final Declared declared;
  private final Problems problems;
  private final Map<String, Type> variables = new LinkedHashMap<>();

  /** Variables whose type is unknown because of an error that is already reported. */
  private final Set<String> broken = new HashSet<>();

  private int locals;

  ExpressionChecker(Declared declared, Problems problems) {
    this.declared = declared;
    this.problems = problems;
  }

  boolean isVariable(String name) {
    return variables.containsKey(name) || broken.contains(name);
  }

  void declare(Name name, @Nullable Type type) {
    if (isVariable(name.text())) {
      problems.add(name.at(), "the name '" + name.text() + "' is given twice");
    } else if (declared.peek(name.text()) instanceof Form form && form.fields().isEmpty()) {
      problems.add(name.at(), "'" + name.text() + "' is a form, and cannot name a value");
    } else if (type == null) {
      broken.add(name.text());
    } else {
      variables.put(name.text(), type);
    }
  }

  void let(Let let) {
    expectSmall(List.of(let.value()));
    declareLocal(let.name(), typeOf(let.value()));
  }

  private void declareLocal(Name name, @Nullable Type type) {
    declare(name, type);
    if (++locals == SizeLimits.LOCALS + 1) {
      problems.expectAtMost(name.at(), "named values", SizeLimits.LOCALS, locals);
    }
  }

  /** A guard is a conjunction, and only its conjuncts may be matches that name fields. */
  void guard(Expression guard) {
    expectSmall(List.of(guard));
    conjunct(guard);
  }

  private void conjunct(Expression conjunct) {
    if (conjunct instanceof Expression.Operation and && and.operator() == Operator.AND) {
      and.operands().forEach(this::conjunct);
    } else if (conjunct instanceof Expression.Match match) {
      expect(match.subject(), Type.TREE, "what 'is' tests");
      declared.expectForm(match.pattern());
      match.pattern().fields().forEach(field -> declareLocal(field, Type.TREE));
    } else {
      expect(conjunct, Type.BOOL, "a guard");
    }
  }

  void expectSmall(List<Expression> expressions) {
    if (!expressions.isEmpty()) {
      problems.expectAtMost(
          expressions.get(0).at(),
          "operators and operands",
          SizeLimits.EXPRESSION_SIZE,
          expressions.stream().mapToInt(expression -> expression.parts().size()).sum());
    }
  }

  void expect(Expression expression, Type wanted, String role) {
    Type found = typeOf(expression);
    if (found != null && !wanted.accepts(found)) {
      problems.add(expression.at(), role + " must be of type " + wanted + ", but this is " + found);
    }
  }

  /** Null if the expression has an error, which is then reported. */
  private @Nullable Type typeOf(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      if (literal.value() instanceof String text) {
        problems.expectAtMost(literal.at(), "characters", SizeLimits.TEXT_LENGTH, text.length());
      }
      return literal.type();
    } else if (expression instanceof Expression.Variable variable) {
      if (!isVariable(variable.name())) {
        problems.addUnknown(
            new Name(variable.name(), variable.at()),
            "unknown attribute '" + variable.name() + "'",
            variables.keySet());
      }
      return variables.get(variable.name());
    } else if (expression instanceof Expression.Construction tree) {
      declared.expectForm(new Name(tree.form(), tree.at()), tree.fields().size());
      tree.fields().forEach(field -> expect(field, Type.TREE, "a field"));
      return Type.TREE;
    } else if (expression instanceof Expression.Operation operation) {
      return typeOf(operation);
    }
    problems.add(expression.at(), "'is' may stand only in a guard, alone or joined by '&&'");
    return null;
  }

  private @Nullable Type typeOf(Expression.Operation operation) {
    List<Type> types = new ArrayList<>();
    for (Expression operand : operation.operands()) {
      Type type = typeOf(operand);
      if (type == null) {
        return null;
      }
      types.add(type);
    }
    Type result = operation.operator().resultType(types);
    if (result == null) {
      String given = types.stream().map(Type::toString).collect(joining(", ", "(", ")"));
      problems.add(
          operation.at(), "'" + operation.operator().symbol() + "' does not take " + given);
    }
    return result;
  }
}
