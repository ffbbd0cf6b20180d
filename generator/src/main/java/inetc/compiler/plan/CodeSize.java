package inetc.compiler.plan;

import inetc.system.Branch;
import inetc.system.Expression;
import org.jspecify.annotations.Nullable;

/** Generous estimates of bytecode size, by which code is split under the JVM's limits. */
public final class CodeSize {
  /** The most for one method. HotSpot compiles none that is over 8,000 bytes. */
  public static final int METHOD = 6000;

  /** One operand, operator, allocation or call, without its own operands. */
  public static final int UNIT = 10;

  private CodeSize() {}

  public static int of(Procedure procedure) {
    // The entry, the depth check and each way round the loop handle every parameter.
    int passes = 2 + (int) procedure.steps().filter(Step.Repeat.class::isInstance).count() * 2;
    // Each list that a loop builds is extended or ended in every branch, and at two more exits.
    int chains = procedure.outputs().size() + (procedure.resultGap().isPresent() ? 1 : 0);
    return UNIT * 5 * chains * (procedure.blocks().size() + 2)
        + UNIT * passes * (3 + procedure.routine().parameters().size())
        + procedure.blocks().stream().mapToInt(CodeSize::of).sum();
  }

  public static int of(Procedure.Block block) {
    return of(block.branch()) + block.steps().stream().mapToInt(CodeSize::of).sum();
  }

  /** The branch without its equations. */
  public static int of(Branch branch) {
    return UNIT
        + UNIT * branch.applied().size()
        + of(branch.guard()) * 2
        + of(branch.failure())
        + branch.lets().stream().mapToInt(let -> UNIT + of(let.value())).sum();
  }

  public static int of(Step step) {
    return UNIT + step.values().stream().mapToInt(CodeSize::of).sum();
  }

  static int of(Value value) {
    if (value instanceof Value.Computed computed) {
      return of(computed.expression());
    }
    int size = UNIT;
    for (Value operand : value.operands()) {
      size += of(operand);
    }
    return size;
  }

  private static int of(@Nullable Expression expression) {
    return expression == null ? 0 : UNIT * expression.parts().size();
  }
}
