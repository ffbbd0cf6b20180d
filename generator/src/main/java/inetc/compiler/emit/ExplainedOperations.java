package inetc.compiler.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import inetc.runtime.ReductionException;
import inetc.system.Operator;
import inetc.system.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * Writes the methods through which an operation of a hand-written rule fails with a message of its
 * own. They are small enough to be inlined, and do nothing more than the operation unless it fails.
 */
final class ExplainedOperations {
  private ExplainedOperations() {}

  /**
   * A call of the method for an operator and these operands.
   *
   * @param format takes the cause, and then the operands
   * @param plain the operation itself, on the method's parameters
   */
  static CodeBlock call(
      Layout layout,
      Operator operator,
      List<Expressions.Java> operands,
      String format,
      Function<List<Expressions.Java>, Expressions.Java> plain) {
    List<Type> types = operands.stream().map(Expressions.Java::type).toList();
    boolean needsMachine = operator == Operator.RANDOM;
    Layout.Method method =
        layout.helper(
            List.of(operator, types),
            "checked " + operator.name().toLowerCase(Locale.ROOT),
            builder -> {
              if (needsMachine) {
                builder.addParameter(RuntimeTypes.CONTEXT.get(0));
              }
              define(builder, types, plain, failure(layout));
            });
    List<CodeBlock> arguments = new ArrayList<>();
    if (needsMachine) {
      arguments.add(CodeBlock.of("m"));
    }
    operands.forEach(operand -> arguments.add(operand.code()));
    arguments.add(CodeBlock.of("$S", format));
    return method.call(arguments);
  }

  private static void define(
      MethodSpec.Builder method,
      List<Type> types,
      Function<List<Expressions.Java>, Expressions.Java> plain,
      Layout.Method failure) {
    List<Expressions.Java> parameters = new ArrayList<>();
    for (Type type : types) {
      String name = "x" + (parameters.size() + 1);
      method.addParameter(RuntimeTypes.of(type), name);
      parameters.add(new Expressions.Java(CodeBlock.of(name), type, Operator.TIGHTEST));
    }
    Expressions.Java value = plain.apply(parameters);
    CodeBlock all = Layout.commas(parameters.stream().map(Expressions.Java::code).toList());
    CodeBlock operands = CodeBlock.of("$T.of($L)", List.class, all);
    method
        .addParameter(String.class, "format")
        .returns(RuntimeTypes.of(value.type()))
        .beginControlFlow("try")
        .addStatement("return $L", value.code())
        .nextControlFlow("catch ($T | $T e)", ArithmeticException.class, ReductionException.class)
        .addStatement(
            "throw $L", failure.call(List.of(CodeBlock.of("e"), CodeBlock.of("format"), operands)))
        .endControlFlow();
  }

  private static Layout.Method failure(Layout layout) {
    TypeName anyList =
        ParameterizedTypeName.get(
            ClassName.get(List.class), WildcardTypeName.subtypeOf(Object.class));
    return layout.helper(
        List.of(ReductionException.class),
        "failure",
        method ->
            method
                .returns(ReductionException.class)
                .addParameter(RuntimeException.class, "cause")
                .addParameter(String.class, "format")
                .addParameter(anyList, "operands")
                .addStatement(
                    "$T<$T> values = new $T<>(operands)", List.class, Object.class, ArrayList.class)
                .addStatement(
                    "values.add(0, cause instanceof $T$W? $S$W: cause.getMessage())",
                    ArithmeticException.class,
                    "integer overflow")
                .addStatement(
                    "return new $T(format.formatted(values.toArray()))", ReductionException.class));
  }
}
