package inetc.compiler.emit;

import static inetc.compiler.emit.RuntimeTypes.PORT;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import inetc.compiler.plan.CodeSize;
import inetc.compiler.plan.Step;
import inetc.compiler.plan.Tabulation;
import inetc.runtime.StepTable;
import inetc.system.Type;
import java.util.ArrayList;
import java.util.List;

/** Writes steps as a table, and a method with a case for each operation in it. */
final class TableCode {
  /** A table is slower than code, and harder to read, so it has to be this much smaller. */
  private static final int GAIN = 8;

  /** As code, more would make too many methods for one to call. */
  private static final int MOST_CODE = 100 * CodeSize.METHOD;

  private static final ClassName TABLE = ClassName.get(StepTable.class);

  private final Members members;
  private final BranchLocals scope;
  private final Tabulation table;
  private final List<ParameterSpec> variables;

  /** {@code variables} are all that the steps use. */
  TableCode(Members members, BranchLocals scope, Tabulation table, List<ParameterSpec> variables) {
    this.members = members;
    this.scope = scope;
    this.table = table;
    this.variables = variables;
  }

  /** Whether it is to be preferred to code of this size. */
  boolean isBetterThan(int codeSize) {
    List<Integer> sizes = table.operations().stream().map(this::size).toList();
    return sizes.stream().allMatch(size -> size <= CodeSize.METHOD / 2)
        && (codeSize > MOST_CODE || sizes.stream().mapToLong(s -> s).sum() * GAIN <= codeSize);
  }

  /** Each blank may be a call that passes all the variables on. */
  private int size(Step operation) {
    int blanks = operation.values().stream().mapToInt(v -> 1 + v.operands().size()).sum();
    return CodeSize.of(operation) + 2 * blanks * (1 + variables.size());
  }

  /** The loop that makes the steps. The methods are named after {@code owner}. */
  CodeBlock write(String owner) {
    ParameterSpec reader = ParameterSpec.builder(TABLE, scope.newName("table")).build();
    List<ParameterSpec> parameters = new ArrayList<>(variables);
    parameters.add(reader);
    int size = table.operations().stream().mapToInt(this::size).sum();
    Layout.Method step = members.layout().method(owner + " step", Math.min(size, CodeSize.METHOD));
    CodeBlock next = step.call(Layout.names(parameters));
    CodeBlock index = CodeBlock.of("$N.index()", reader);
    scope.bind(Tabulation.PORT, next);
    scope.bind(Tabulation.SLOT, CodeBlock.of("$L[$L]", BranchLocals.SLOTS, index));
    scope.bindPortIndex(index);
    scope.expressions().bind(Tabulation.NUMBER, CodeBlock.of("$N.number()", reader), Type.INT);
    scope.expressions().bind(Tabulation.STRING, CodeBlock.of("$N.string()", reader), Type.STRING);

    List<Switch.Case> cases = new ArrayList<>();
    for (Step operation : table.operations()) {
      CodeBlock label = CodeBlock.of("$L", cases.size());
      cases.add(new Switch.Case(cases.size(), label, action(operation), size(operation)));
    }
    CodeBlock otherwise = Switch.arm(CodeBlock.of("null"));
    step.define(
        step.builder()
            .addJavadoc("Does what the table says next, and returns the port that this gives.")
            .returns(PORT)
            .addParameters(parameters)
            .addCode(
                new Switch(members.layout(), step.name(), PORT, parameters, otherwise)
                    .write(index, cases)));
    return CodeBlock.builder()
        .beginControlFlow("for ($1T $2N = $3L; $2N.hasNext(); )", TABLE, reader, text(owner))
        .addStatement(next)
        .endControlFlow()
        .build();
  }

  private CodeBlock action(Step operation) {
    CodeBlock code = scope.write(operation);
    return operation instanceof Step.Link || operation instanceof Step.Perform
        ? Switch.yieldingNull(code)
        : Switch.arm(code);
  }

  private CodeBlock text(String owner) {
    List<CodeBlock> pieces = table.text().stream().map(text -> CodeBlock.of("$S", text)).toList();
    Layout.Method method =
        members.layout().method(owner + " table", CodeSize.UNIT * (2 + pieces.size()));
    method.define(
        method
            .builder()
            .returns(TABLE)
            .addStatement("return new $T($L)", TABLE, Layout.commas(pieces)));
    return method.call(List.of());
  }
}
