package inetc.compiler.flow;

import org.jspecify.annotations.Nullable;

/** Generous estimates of the bytecode of methods, in bytes. */
public final class FlowSize {
  /** The most for one method. HotSpot compiles none that is over 8,000 bytes. */
  static final int METHOD = 7000;

  /** The most for one leaf, whose parts each take a call. */
  static final int LEAF = 150 * METHOD;

  private static final int PART = METHOD / 2;

  private FlowSize() {}

  /** Whether a leaf's instructions go into methods of their own. */
  public static boolean isSpread(Logic.Leaf leaf) {
    return whole(leaf) > PART;
  }

  static int whole(Logic.Leaf leaf) {
    return 12 + 6 * leaf.counted.size() + leaf.instructions.stream().mapToInt(FlowSize::of).sum();
  }

  public static int of(Instruction instruction) {
    return 14
        + 8 * instruction.operands.size()
        + instruction.attributes.stream().mapToInt(FlowSize::of).sum();
  }

  private static int of(@Nullable Calculation calculation) {
    return calculation == null ? 0 : 5 * calculation.expression().parts().size();
  }

  /** Without the parts of its leaves, and without the methods of a table. */
  public static int of(FlowMethod method) {
    int parameters = method.attributes.size() + method.ports.size();
    int waiting = 20 + 4 * parameters;
    if (method.table) {
      return Math.min(METHOD, waiting * (2 + method.leaves().size()));
    }
    return waiting + method.body().all().stream().mapToInt(logic -> of(logic, waiting)).sum();
  }

  private static int of(Logic logic, int waiting) {
    if (logic instanceof Logic.Leaf leaf) {
      return isSpread(leaf) ? 40 + whole(leaf) / PART * waiting : whole(leaf);
    } else if (logic instanceof Logic.Match match) {
      return waiting + match.arms().stream().mapToInt(FlowSize::of).sum();
    } else if (logic instanceof Logic.Sequence sequence) {
      // Its calls cannot be spread over methods.
      return isSpread(sequence.first()) ? METHOD : 0;
    } else if (logic instanceof Logic.Open open) {
      return 2 * of(open.arm());
    } else if (logic instanceof Logic.Guard guard) {
      return 5 + 2 * of(guard.test()) + 8 * guard.fields().size();
    }
    return 8 + of(logic instanceof Logic.Bind bind ? bind.value() : ((Logic.Fail) logic).message());
  }

  private static int of(Logic.Arm arm) {
    return 12 + 6 * (arm.attributes().size() + arm.ports().size());
  }

  /** With the parts of its leaves. */
  public static long total(FlowMethod method) {
    return of(method)
        + method.leaves().stream()
            .filter(leaf -> method.table || isSpread(leaf))
            .mapToLong(FlowSize::whole)
            .sum();
  }

  /** The variables on the stack. Parameters count twice: the caller holds them too. */
  public static int frame(FlowMethod method) {
    return 2 * (method.attributes.size() + method.ports.size())
        + method.leaves().stream()
            .mapToInt(
                leaf ->
                    (isSpread(leaf) ? 1 : leaf.instructions.size())
                        + leaf.done.size()
                        + leaf.opened.values().stream()
                            .mapToInt(arm -> arm.attributes().size() + arm.ports().size())
                            .sum())
            .max()
            .orElse(0);
  }
}
