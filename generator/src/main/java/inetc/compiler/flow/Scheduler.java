package inetc.compiler.flow;

import inetc.compiler.flow.Logic.Arm;
import inetc.compiler.flow.Logic.Leaf;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Orders the instructions of a method's leaves. They are done as they were written, with the result
 * last. A last call of the method itself becomes a loop, also where an agent is put around it. A
 * cell that was taken apart and has no other holder becomes a new agent of its kind.
 */
final class Scheduler {
  private static final int MAX_REUSING = 64;

  /** The port through which a loop chains its agents. */
  private record Gap(Actor agent, int port) {}

  private final FlowMethod method;
  private final Map<Slot, Instruction> makers = new HashMap<>();
  private final Set<Instruction> begun = new HashSet<>();
  private final Set<Instruction> ordered = new LinkedHashSet<>();
  private @Nullable Gap gap;

  /** Whether a call may be given a future that is yet to become a suspension. */
  private boolean callsInKnot;

  Scheduler(FlowMethod method) {
    this.method = method;
    for (Leaf leaf : method.leaves().stream().filter(end -> end.returns).toList()) {
      skipEvaluations(leaf);
      order(leaf);
      findLoop(leaf);
      reuse(leaf);
    }
    method.tight =
        method.purpose() == FlowMethod.Purpose.CONSUMER
            && method.leaves().stream().allMatch(Scheduler::onlyWalks);
  }

  boolean callsInKnot() {
    return callsInKnot;
  }

  /** What is no suspension needs no evaluating. */
  private static void skipEvaluations(Leaf leaf) {
    Map<Slot, Slot> same = new HashMap<>();
    UnaryOperator<Slot> original =
        slot -> {
          Slot found = slot;
          while (same.containsKey(found)) {
            found = same.get(found);
          }
          return found;
        };
    List<Instruction> kept = new ArrayList<>();
    for (Instruction i : leaf.instructions) {
      if (i.builds()
          || i.target != null
          || i.operands.get(0).isLazy()
          || original.apply(i.operands.get(0)) == i.output) {
        kept.add(i);
      } else {
        same.put(i.output, i.operands.get(0));
      }
    }
    kept.forEach(instruction -> instruction.operands.replaceAll(original));
    leaf.result = original.apply(leaf.result);
    leaf.instructions = kept;
  }

  private void order(Leaf leaf) {
    makers.clear();
    begun.clear();
    ordered.clear();
    leaf.instructions.forEach(instruction -> makers.put(instruction.output, instruction));
    for (Instruction instruction : leaf.instructions) {
      if (!instruction.builds() && instruction.output != leaf.result) {
        need(instruction.output, leaf);
      }
    }
    need(leaf.result, leaf);
    leaf.instructions.forEach(instruction -> need(instruction.output, leaf));
    leaf.instructions = new ArrayList<>(ordered);
  }

  private void need(Slot value, Leaf leaf) {
    Instruction maker = makers.get(value);
    if (maker != null && begun.add(maker)) {
      maker.operands.forEach(operand -> need(operand, leaf));
      callsInKnot |=
          !maker.builds() && leaf.knots.stream().anyMatch(k -> !ordered.contains(makers.get(k)));
      ordered.add(maker);
    } else if (value.made
        && !ordered.contains(maker)
        && leaf.done.stream().noneMatch(i -> i.output == value)) {
      leaf.knots.add(value);
    }
  }

  private void findLoop(Leaf leaf) {
    Instruction last = makers.get(leaf.result);
    Map<Slot, Integer> holders = Contents.holders(leaf);
    if (last == null
        || !leaf.knots.isEmpty()
        || holders.getOrDefault(leaf.result, 0) > 1
        || FlowSize.isSpread(leaf)) {
      return;
    } else if (last.target == method) {
      leaf.repeat = last;
      return;
    }
    List<Instruction> again = leaf.instructions.stream().filter(i -> i.target == method).toList();
    if (!last.builds()
        || last.actor.common
        || again.size() != 1
        || holders.getOrDefault(again.get(0).output, 0) != 1) {
      return;
    }
    Gap found = new Gap(last.actor, last.operands.indexOf(again.get(0).output));
    if (found.port >= 0
        && !last.actor.unboxes(found.port)
        && method.result.form == Slot.Form.PORT
        && (gap == null || gap.equals(found))) {
      gap = found;
      leaf.appended = last;
      leaf.repeat = again.get(0);
      leaf.instructions.remove(leaf.repeat);
      leaf.instructions.add(leaf.repeat);
    }
  }

  /** Whether a round only goes on to a part of what it has met. Such a loop ends by itself. */
  private static boolean onlyWalks(Leaf leaf) {
    Instruction repeat = leaf.repeat;
    if (repeat == null) {
      return true;
    }
    Slot next = repeat.operands.get(repeat.operands.size() - 1);
    return !next.has(Slot.SUSPENSION)
        && leaf.done.isEmpty()
        && leaf.instructions.stream().allMatch(i -> i == repeat || i.builds())
        && leaf.opened.values().stream().anyMatch(arm -> arm.ports().contains(next));
  }

  private static void reuse(Leaf leaf) {
    if (leaf.instructions.size() > MAX_REUSING || FlowSize.isSpread(leaf)) {
      return;
    }
    Map<Slot, Integer> holders = Contents.holders(leaf);
    leaf.opened.forEach(
        (cell, arm) -> {
          if (!cell.has(Slot.SHARED)
              && !holders.containsKey(cell)
              && !arm.ports().isEmpty()
              && !arm.agent().common) {
            leaf.instructions.stream()
                .filter(i -> i.actor == arm.agent() && i.reused == null)
                .reduce((a, b) -> unchanged(a, arm) > unchanged(b, arm) ? a : b)
                .ifPresent(
                    agent -> {
                      agent.reused = cell;
                      agent.before = arm;
                    });
          }
        });
  }

  private static long unchanged(Instruction agent, Arm arm) {
    return IntStream.range(0, arm.ports().size())
            .filter(i -> agent.operands.get(i) == arm.ports().get(i))
            .count()
        + IntStream.range(0, arm.attributes().size())
            .filter(i -> agent.attributes.get(i).variable() == arm.attributes().get(i))
            .count();
  }
}
