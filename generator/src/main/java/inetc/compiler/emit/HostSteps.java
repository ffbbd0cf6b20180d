package inetc.compiler.emit;

import com.palantir.javapoet.CodeBlock;
import inetc.system.Expression;
import inetc.system.Operator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Writes the steps of converting Java values. */
record HostSteps(JavaTypes types) {
  Expressions.Java write(Expression.Operation step, Function<Expression, Expressions.Java> writer) {
    List<CodeBlock> operands =
        step.operands().stream().skip(1).map(e -> writer.apply(e).code()).toList();
    Object name = ((Expression.Literal) step.operands().get(0)).value();
    return new Expressions.Java(
        CodeBlock.of("$L($L)", name, Layout.commas(operands)),
        Objects.requireNonNull(step.operator().resultType(List.of())),
        Operator.TIGHTEST);
  }
}
