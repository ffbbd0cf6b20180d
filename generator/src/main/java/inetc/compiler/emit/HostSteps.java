package inetc.compiler.emit;

import static inetc.compiler.emit.Layout.commas;
import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import inetc.compiler.crossing.HostStep;
import inetc.runtime.Call;
import inetc.runtime.Chain;
import inetc.runtime.TextRope;
import inetc.system.Expression;
import inetc.system.Operator;
import inetc.system.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Writes each {@link HostStep} as Java. One that needs an unchecked cast gets a method. */
record HostSteps(JavaTypes types) {
  Expressions.Java write(Expression.Operation call, Function<Expression, Expressions.Java> writer) {
    List<Expression> operands = call.operands().subList(1, call.operands().size());
    List<Expressions.Java> written = operands.stream().map(writer).toList();
    Type result = requireNonNull(call.operator().resultType(List.of()));
    HostStep step = HostStep.valueOf(text(call.operands().get(0)));
    return new Expressions.Java(code(step, operands, written, result), result, Operator.TIGHTEST);
  }

  private static String text(Expression literal) {
    return (String) ((Expression.Literal) literal).value();
  }

  private static int number(Expression literal) {
    return Math.toIntExact((Long) ((Expression.Literal) literal).value());
  }

  private CodeBlock code(
      HostStep step, List<Expression> operands, List<Expressions.Java> written, Type result) {
    List<CodeBlock> each = written.stream().map(Expressions.Java::code).toList();
    CodeBlock all = commas(each);
    return switch (step) {
      case ARGUMENT -> CodeBlock.of("$T.of(m).argument($L)", Call.class, number(operands.get(0)));

      case CHECKED -> checked(each, types.erased(text(operands.get(2)), number(operands.get(3))));
      case INTEGER -> CodeBlock.of("$T.integer($L)", Call.class, bounded(operands, each));
      case ATTRIBUTE -> attribute(each, result);
      case BOXED -> boxed(written.get(0));
      case CHARACTER ->
          CodeBlock.of("$T.valueOf((int) $L)", Integer.class, written.get(0).at(Operator.TIGHTEST));
      case HANDLE -> CodeBlock.of("$T.handle(m, $L)", Call.class, all);
      case HANDLED -> CodeBlock.of("$T.handled(m, $L)", Call.class, all);
      case IS -> CodeBlock.of("($L instanceof $T)", each.get(2), record(operands).name());
      case FIELD ->
          CodeBlock.of(
              "(($T) $L).$N()",
              record(operands).wildcard(),
              each.get(3),
              record(operands).components().get(number(operands.get(2))));
      case RECORD ->
          CodeBlock.of(
              "$T.made(m, $L)",
              Call.class,
              maker(record(operands)).call(each.subList(2, each.size())));
      case EMPTY -> CodeBlock.of("$T.empty()", Chain.class);
      case CONS -> CodeBlock.of("$T.cons(m, $L)", Chain.class, all);
      case HEAD -> CodeBlock.of("$T.head($L)", Chain.class, all);
      case TAIL -> CodeBlock.of("$T.tail($L)", Chain.class, all);
      case IS_EMPTY -> CodeBlock.of("(($T<?>) $L).isEmpty()", List.class, all);
      case IS_CHAIN -> CodeBlock.of("($L instanceof $T)", all, Chain.class);
      case REVERSED -> CodeBlock.of("$T.reversed($L)", Chain.class, all);
      case APPLY -> CodeBlock.of("$T.apply(m, $L)", Call.class, all);
      case PARTIAL -> partial().call(each);
      case FUNCTION ->
          function(number(operands.get(1)))
              .call(List.of(CodeBlock.of("$T.of(m)", Call.class), each.get(0), each.get(2)));
    };
  }

  private JavaTypes.Shown record(List<Expression> operands) {
    return types.record(text(operands.get(0)), number(operands.get(1)));
  }

  private static CodeBlock checked(List<CodeBlock> each, TypeName type) {
    return CodeBlock.of(
        "$T.checked($L,$W$T.class,$W$L)", Call.class, each.get(0), type, each.get(1));
  }

  private static CodeBlock bounded(List<Expression> operands, List<CodeBlock> each) {
    List<CodeBlock> arguments = new ArrayList<>(each.subList(0, 2));
    for (Expression bound : operands.subList(2, 4)) {
      long value = (Long) ((Expression.Literal) bound).value();
      arguments.add(
          value == Long.MIN_VALUE || value == Long.MAX_VALUE
              ? CodeBlock.of("$T.$L_VALUE", Long.class, value < 0 ? "MIN" : "MAX")
              : CodeBlock.of("$L", value));
    }
    return commas(arguments);
  }

  private static CodeBlock attribute(List<CodeBlock> each, Type result) {
    TypeName type = JavaTypes.outside(result);
    CodeBlock value = CodeBlock.of("(($T) $L)", type, checked(each, type.box()));
    return result == Type.TEXT ? CodeBlock.of("$T.of($L)", TextRope.class, value) : value;
  }

  private static CodeBlock boxed(Expressions.Java value) {
    return switch (value.type()) {
      case INT, FLOAT, BOOL ->
          CodeBlock.of("$T.valueOf($L)", RuntimeTypes.of(value.type()).box(), value.code());
      case TEXT -> CodeBlock.of("$L.toString()", value.at(Operator.TIGHTEST));
      default -> value.at(Operator.TIGHTEST);
    };
  }

  private Layout.Method maker(JavaTypes.Shown record) {
    return types.helper(
        record.name(),
        "new " + record.name().simpleName(),
        method -> {
          List<CodeBlock> arguments = new ArrayList<>();
          for (ParameterSpec component : record.components()) {
            method.addParameter(Object.class, component.name());
            arguments.add(
                component.type().equals(ClassName.OBJECT)
                    ? CodeBlock.of("$N", component)
                    : CodeBlock.of("($T) $N", component.type(), component));
          }
          String diamond = record.wildcard() instanceof ParameterizedTypeName ? "<>" : "";
          unchecked(method)
              .addStatement("return new $T$L($L)", record.name(), diamond, commas(arguments));
        });
  }

  private Layout.Method partial() {
    return types.helper(
        HostStep.PARTIAL,
        "partial",
        method ->
            unchecked(method)
                .addParameter(Object.class, "function")
                .addParameter(Object.class, "first")
                .addStatement(
                    "return ($T) second -> (($T) function).apply(first, second)",
                    ofObjects(1),
                    ofObjects(2)));
  }

  private Layout.Method function(int parameters) {
    String names = parameters == 1 ? "x" : "x, y";
    return types.helper(
        List.of(HostStep.FUNCTION, parameters),
        parameters == 1 ? "function" : "biFunction",
        method ->
            method
                .addParameter(Call.class, "call")
                .addParameter(String.class, "export")
                .addParameter(Object.class, "closure")
                .addStatement(
                    "return ($T) ($L) -> call.resume(export, closure, $L)",
                    ofObjects(parameters),
                    names,
                    names));
  }

  private static TypeName ofObjects(int parameters) {
    return parameters == 1
        ? ParameterizedTypeName.get(Function.class, Object.class, Object.class)
        : ParameterizedTypeName.get(BiFunction.class, Object.class, Object.class, Object.class);
  }

  static MethodSpec.Builder unchecked(MethodSpec.Builder method) {
    return method.addAnnotation(
        AnnotationSpec.builder(SuppressWarnings.class)
            .addMember("value", "$S", "unchecked")
            .build());
  }
}
