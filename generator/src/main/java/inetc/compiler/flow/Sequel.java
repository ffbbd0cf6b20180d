package inetc.compiler.flow;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A path, cut before the consumer that gives its result. What comes before is done, and the
 * consumer is then written out in place. That makes a loop of {@code f x = if p x then f y else z},
 * and lets a cell that was taken apart before a call be used again after it.
 *
 * @param first the calls before the consumer, and the agents that they need
 * @param rest the consumer, and the agents that only it needs
 */
record Sequel(Logic.Leaf first, Expansion rest, Instruction consumer) {
  /** How far ahead a call of the method itself is looked for. */
  private static final int MAX_STEPS = 3;

  /** Null if the path cannot be cut. No value in it may depend on itself. */
  static @Nullable Sequel of(Logic.Leaf whole) {
    Map<Slot, Instruction> makers = new HashMap<>();
    whole.instructions.forEach(instruction -> makers.put(instruction.output, instruction));
    Instruction last = makers.get(whole.result);
    if (last == null
        || last.target == null
        || last.target.purpose() != FlowMethod.Purpose.CONSUMER) {
      return null;
    }
    Set<Instruction> before = new LinkedHashSet<>();
    whole.instructions.stream()
        .filter(i -> !i.builds() && i != last)
        .forEach(i -> need(i, makers, before));
    Slot subject = Objects.requireNonNull(last.subject());

    if (before.contains(last)
        || before.stream().anyMatch(i -> !i.builds() && i.target == null)
        || whole.path().stream().anyMatch(i -> i.builds() && i.output == subject)
        || whole.opened.containsKey(subject)) {
      return null;
    }
    Logic.Leaf first = new Logic.Leaf(whole.counted, List.copyOf(before), subject, whole.opened);
    first.done = whole.done;
    first.returns = false;
    Expansion rest = new Expansion(whole.result, false);
    rest.opened.putAll(whole.opened);
    rest.done.addAll(whole.done);
    rest.done.addAll(before);
    rest.counted.addAll(before.isEmpty() ? whole.counted : List.of());
    whole.instructions.stream()
        .filter(i -> !before.contains(i))
        .forEach(i -> rest.instructions.add(i.copy()));
    return new Sequel(first, rest, Objects.requireNonNull(rest.maker(whole.result)));
  }

  private static void need(
      Instruction instruction, Map<Slot, Instruction> makers, Set<Instruction> ordered) {
    if (!ordered.contains(instruction)) {
      instruction.operands.stream()
          .map(makers::get)
          .filter(Objects::nonNull)
          .forEach(i -> need(i, makers, ordered));
      ordered.add(instruction);
    }
  }

  Logic around(Logic match) {
    return first.instructions.isEmpty() ? match : new Logic.Sequence(first, match);
  }

  /** Whether writing out a callee's rules might pay in a method. */
  static boolean mayPay(Actor callee, Expansion path, FlowMethod method, Survey survey) {
    return callee
        .reactions()
        .anyMatch(
            rule ->
                survey.leadsTo(rule, method, MAX_STEPS)
                    || rule.branches.stream()
                        .flatMap(branch -> branch.built().values().stream())
                        .anyMatch(
                            agent ->
                                path.opened.values().stream().anyMatch(arm -> isCell(arm, agent))));
  }

  /** Whether it does: some leaf can go round a loop, or can use a cell from before again. */
  static boolean pays(Logic written, Expansion before, FlowMethod method) {
    return written.all().stream()
        .anyMatch(
            logic ->
                logic instanceof Logic.Leaf leaf
                    && leaf.returns
                    && (loops(leaf, method) || (!leaf.done.isEmpty() && reuses(leaf, before))));
  }

  private static boolean loops(Logic.Leaf leaf, FlowMethod method) {
    List<Instruction> again = leaf.instructions.stream().filter(i -> i.target == method).toList();
    return leaf.instructions.stream()
        .anyMatch(
            last ->
                last.output == leaf.result
                    && (last.target == method
                        || (last.builds()
                            && again.size() == 1
                            && last.operands.contains(again.get(0).output))));
  }

  private static boolean reuses(Logic.Leaf leaf, Expansion before) {
    Map<Slot, Integer> holders = Contents.holders(leaf);
    return before.opened.entrySet().stream()
        .filter(cell -> !holders.containsKey(cell.getKey()))
        .anyMatch(
            cell -> leaf.instructions.stream().anyMatch(i -> isCell(cell.getValue(), i.actor)));
  }

  private static boolean isCell(Logic.Arm arm, Actor agent) {
    return arm.agent() == agent && !arm.ports().isEmpty();
  }
}
