package inetc.compiler.emit;

import static inetc.compiler.emit.RuntimeTypes.TREE;
import static inetc.system.Operator.TIGHTEST;
import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import inetc.runtime.Arithmetic;
import inetc.runtime.TextRope;
import inetc.runtime.Tree;
import inetc.system.Expression;
import inetc.system.Operator;
import inetc.system.Origins;
import inetc.system.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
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

  private final JavaTypes types;

  Expressions(JavaTypes types) {
    this.types = types;
  }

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
    if (operation.operator().isHost()) {
      return new HostSteps(types).write(operation, this::write);
    }
    Operator operator = operation.operator();
    List<Java> operands = operation.arguments().stream().map(this::write).toList();
    Type result = requireNonNull(operator.resultType(operands.stream().map(Java::type).toList()));
    if (!Origins.isOne(operation.at()) || !canFail(operation, result)) {
      return unlocated(operator, operands, result);
    }
    String format = Origins.message(operation.at());
    if (format == null) {
      return operator.isChecked()
          ? located(operation, operands)
          : unlocated(operator, operands, result);
    }
    List<Java> all = new ArrayList<>(operands);
    operation.operands().stream().skip(operands.size()).map(this::write).forEach(all::add);
    CodeBlock call =
        ExplainedOperations.call(
            types.layout,
            operator,
            all,
            format,
            parameters -> unlocated(operator, parameters.subList(0, operands.size()), result));
    return new Java(call, result, TIGHTEST);
  }

  private static boolean canFail(Expression.Operation operation, Type result) {
    return switch (operation.operator()) {
      case ADD, SUBTRACT, MULTIPLY, NEGATE, ABS -> result == Type.INT;
      case DIVIDE, REMAINDER ->
          result == Type.INT
              && !(operation.operands().get(1) instanceof Expression.Literal divisor
                  && (Long) divisor.value() > 0);
      default -> operation.operator().canFail();
    };
  }

  private static Java unlocated(Operator operator, List<Java> operands, Type result) {
    Java onText = onText(operator, operands, result);
    return onText == null ? operation(operator, operands, result) : onText;
  }

  /** Integer arithmetic that names its place if it fails. */
  private static Java located(Expression.Operation operation, List<Java> operands) {
    Operator operator = operation.operator();

    CodeBlock place = CodeBlock.of("$S", operation.at().toString());
    CodeBlock all = Layout.commas(List.of(operands.get(0).code(), operands.get(1).code(), place));
    String name = operator.name().toLowerCase(Locale.ROOT);
    return new Java(call(Arithmetic.class, name, all), Type.INT, TIGHTEST);
  }

  /** Null unless the operation is one of {@link TextRope}'s. */
  private static @Nullable Java onText(Operator operator, List<Java> operands, Type result) {
    boolean text = operands.stream().anyMatch(operand -> operand.type() == Type.TEXT);
    boolean string = text || operands.stream().anyMatch(operand -> operand.type() == Type.STRING);
    String name =
        switch (operator) {
          case ADD -> text ? "join" : null;
          case LENGTH -> text ? "size" : null;
          case EQUAL, NOT_EQUAL -> text ? "equal" : null;
          case LESS, AT_MOST, GREATER, AT_LEAST -> string ? "compare" : null;
          case CHARACTER, CODE, SLICE, QUOTE -> operator.name().toLowerCase(Locale.ROOT);
          default -> null;
        };
    if (name == null) {
      return null;
    }
    CodeBlock call =
        call(TextRope.class, name, Layout.commas(operands.stream().map(Java::code).toList()));
    if (operator.precedence() == Operator.LESS.precedence()) {
      return new Java(
          CodeBlock.of("$L $L 0", call, operator.symbol()), result, operator.precedence());
    }
    return operator == Operator.NOT_EQUAL
        ? new Java(CodeBlock.of("!$L", call), result, UNARY)
        : new Java(call, result, TIGHTEST);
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

  private static Java operation(Operator operator, List<Java> operands, Type result) {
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
          case MIN, MAX, SQRT, FLOOR, EXP, LOG, SIN, COS, ATAN2, POW ->
              call(Math.class, operator.symbol(), all);
          case TO_FLOAT -> type == Type.INT ? null : call(Arithmetic.class, "toFloat", all);
          case LENGTH -> call(Arithmetic.class, "length", all);
          case TO_INT ->
              type == Type.TREE
                  ? CodeBlock.of("$L.toInt()", operands.get(0).at(TIGHTEST))
                  : call(Arithmetic.class, "toInt", all);
          case GET_BYTE, PUT_BYTE -> CodeBlock.of("m.$L($L)", operator.symbol(), all);
          case TO_STRING -> call(String.class, "valueOf", all);
          case LEAF, FRESH, HOLE -> call(Tree.class, operator.symbol(), all);
          case RANDOM -> CodeBlock.of("m.random($L)", all);
          case WARN -> CodeBlock.of("m.warn($L)", all);
          case HEADWAY -> CodeBlock.of("m.headway($L)", all);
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
