package inetc.compiler.emit;

import static inetc.compiler.emit.RuntimeTypes.TREE;
import static inetc.system.Operator.TIGHTEST;
import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import inetc.runtime.Arithmetic;
import inetc.runtime.Tree;
import inetc.system.Expression;
import inetc.system.Operator;
import inetc.system.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the expressions of one branch as Java. Integer arithmetic is checked for overflow. */
final class Expressions {
  private static final int UNARY = Operator.NEGATE.precedence();

  /** Java code with the type of its value and the precedence of its outermost operator. */
  record Java(CodeBlock code, Type type, int precedence) {
    /** The code as an operand that must bind at least this tightly. */
    CodeBlock at(int needed) {
      return precedence < needed ? CodeBlock.of("($L)", code) : code;
    }
  }

  private final Map<String, Java> variables = new HashMap<>();

  void bind(String name, CodeBlock code, Type type) {
    variables.put(name, new Java(code, type, TIGHTEST));
  }

  Java variable(String name) {
    return requireNonNull(variables.get(name), name);
  }

  /** A match also binds its fields, to expressions that hold once it has succeeded. */
  Java write(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      return literal(literal);
    } else if (expression instanceof Expression.Variable variable) {
      return variable(variable.name());
    } else if (expression instanceof Expression.Match match) {
      CodeBlock subject = write(match.subject()).code();
      for (int i = 0; i < match.pattern().ports().size(); i++) {
        String field = match.pattern().ports().get(i).text();
        bind(field, CodeBlock.of("$L.child($L)", subject, i), Type.TREE);
      }
      CodeBlock test = CodeBlock.of("$L.is($S)", subject, match.pattern().head().text());
      return new Java(test, Type.BOOL, TIGHTEST);
    } else if (expression instanceof Expression.Construction tree) {
      List<CodeBlock> arguments = new ArrayList<>(List.of(CodeBlock.of("$S", tree.form())));
      tree.fields().forEach(field -> arguments.add(write(field).code()));
      return new Java(
          CodeBlock.of("$T.node($L)", TREE, Layout.commas(arguments)), Type.TREE, TIGHTEST);
    }
    Expression.Operation operation = (Expression.Operation) expression;
    return operation(operation.operator(), operation.operands().stream().map(this::write).toList());
  }

  private static Java literal(Expression.Literal literal) {
    String format =
        switch (literal.type()) {
          case INT -> "$LL";
          case STRING -> "$S";
          default -> "$L";
        };
    CodeBlock code = CodeBlock.of(format, literal.value());
    // JavaPoet writes a string of several lines as a concatenation.
    String text = literal.value().toString();
    int precedence =
        text.contains("\n") ? Operator.ADD.precedence() : text.startsWith("-") ? UNARY : TIGHTEST;
    return new Java(code, literal.type(), precedence);
  }

  private static Java operation(Operator operator, List<Java> operands) {
    Type result = requireNonNull(operator.resultType(operands.stream().map(Java::type).toList()));
    Type type = operands.isEmpty() ? result : operands.get(operands.size() - 1).type();
    CodeBlock all = Layout.commas(operands.stream().map(Java::code).toList());
    CodeBlock call =
        switch (operator) {
          case ADD -> type == Type.STRING ? method(operands, "concat") : exact(type, "add", all);
          case SUBTRACT -> exact(type, "subtract", all);
          case MULTIPLY -> exact(type, "multiply", all);
          case NEGATE -> exact(type, "negate", all);
          case DIVIDE -> type == Type.INT ? call(Arithmetic.class, "divide", all) : null;
          case REMAINDER -> type == Type.INT ? call(Arithmetic.class, "remainder", all) : null;
          case ABS -> call(Math.class, type == Type.INT ? "absExact" : "abs", all);
          case MIN, MAX, SQRT -> call(Math.class, operator.symbol(), all);
          case LENGTH -> call(Arithmetic.class, "length", all);
          case TO_INT -> call(Arithmetic.class, "toInt", all);
          case TO_STRING -> call(String.class, "valueOf", all);
          case LEAF, FRESH, HOLE -> call(Tree.class, operator.symbol(), all);
          case RANDOM -> CodeBlock.of("m.random($L)", all);
          case WARN -> CodeBlock.of("m.warn($L)", all);
          case PLUG -> method(operands, "plug");
          case OCCURS -> method(operands, "occursIn");
          case EQUAL, NOT_EQUAL ->
              type == Type.STRING || type == Type.TREE
                  ? method(operands, type == Type.STRING ? "equals" : "sameAs")
                  : null;
          default -> null;
        };
    if (call == null) {
      return plain(operator, operands, result);
    }
    return operator == Operator.NOT_EQUAL
        ? new Java(CodeBlock.of("!$L", call), result, UNARY)
        : new Java(call, result, TIGHTEST);
  }

  /** An operation for which Java has an operator. */
  private static Java plain(Operator operator, List<Java> operands, Type result) {
    int level = operator.precedence();
    Java first = operands.get(0);
    if (operands.size() == 1) {
      String prefix = operator == Operator.TO_FLOAT ? "(double) " : operator.symbol();
      return new Java(CodeBlock.of("$L$L", prefix, first.at(TIGHTEST)), result, UNARY);
    }
    CodeBlock second = operands.get(1).at(level + 1);
    CodeBlock code =
        operator == Operator.CONDITIONAL
            ? CodeBlock.of("$L$W? $L$W: $L", first.at(level + 1), second, operands.get(2).code())
            : CodeBlock.of("$L$W$L $L", first.at(level), operator.symbol(), second);
    return new Java(code, result, level);
  }

  private static @Nullable CodeBlock exact(Type type, String name, CodeBlock operands) {
    return type == Type.INT ? call(Math.class, name + "Exact", operands) : null;
  }

  private static CodeBlock call(Class<?> owner, String name, CodeBlock operands) {
    return CodeBlock.of("$T.$L($L)", owner, name, operands);
  }

  private static CodeBlock method(List<Java> operands, String name) {
    return CodeBlock.of("$L.$L($L)", operands.get(0).at(TIGHTEST), name, operands.get(1).code());
  }
}
