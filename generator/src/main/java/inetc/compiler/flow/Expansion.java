package inetc.compiler.flow;

import inetc.compiler.flow.Logic.Arm;
import inetc.system.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One path through a method while its calls are being written out. */
final class Expansion {
  final List<Instruction> instructions = new ArrayList<>();
  final Map<Slot, Arm> opened = new LinkedHashMap<>();
  final List<Rule> counted = new ArrayList<>();

  /** What has been done already, and can no longer be changed. */
  final List<Instruction> done = new ArrayList<>();

  Slot result;

  /** Whether all that has been done so far may be done again, and so the method may still wait. */
  boolean repeatable;

  Expansion(Slot result, boolean repeatable) {
    this.result = result;
    this.repeatable = repeatable;
  }

  Expansion copy() {
    Expansion copy = new Expansion(result, repeatable);
    instructions.forEach(instruction -> copy.instructions.add(instruction.copy()));
    copy.opened.putAll(opened);
    copy.counted.addAll(counted);
    copy.done.addAll(done);
    return copy;
  }

  void replace(Slot old, Slot by) {
    instructions.forEach(i -> i.operands.replaceAll(operand -> operand == old ? by : operand));
    result = result == old ? by : result;
  }

  @Nullable Instruction maker(Slot value) {
    return instructions.stream().filter(i -> i.output == value).findAny().orElse(null);
  }

  long uses(Slot value) {
    return instructions.stream().flatMap(i -> i.operands.stream()).filter(s -> s == value).count()
        + (result == value ? 1 : 0);
  }

  /** Whether there can be no result before this call has one. */
  boolean resultWaitsFor(Instruction call) {
    Instruction last = maker(result);
    for (int steps = instructions.size(); steps > 0 && last != null && last != call; steps--) {
      Slot subject = last.subject();
      last = subject == null ? null : maker(subject);
    }
    return last == call;
  }

  /** Puts in a branch's agents at a place among the instructions. */
  void insert(
      int place,
      Dataflow branch,
      Map<String, Slot> scope,
      List<Slot> inputs,
      Slot output,
      List<Object> ancestry) {
    Map<Integer, Slot> slots = new HashMap<>();
    for (int i = 0; i < inputs.size(); i++) {
      slots.put(branch.inputs().get(i), inputs.get(i));
    }
    Slot given = slots.putIfAbsent(branch.result(), output);
    Function<Integer, Slot> slot =
        value -> slots.computeIfAbsent(value, v -> made(branch.names().get(v)));
    List<Instruction> added = new ArrayList<>();
    for (Dataflow.Part part : branch.parts()) {
      List<Slot> operands = new ArrayList<>(part.inputs().stream().map(slot).toList());
      if (part.subject() != Dataflow.NONE) {
        operands.add(slot.apply(part.subject()));
      }
      List<Calculation> attributes =
          part.attributes().stream().map(a -> new Calculation(a, scope)).toList();
      added.add(
          new Instruction(part.actor(), attributes, operands, slot.apply(part.output()), ancestry));
      added.get(added.size() - 1).origin = part;
    }
    instructions.addAll(place, added);
    if (given != null) {
      replace(output, given);
    }
  }

  static Slot made(String hint) {
    Slot slot = new Slot(hint.isEmpty() ? "term" : hint);
    slot.made = true;
    return slot;
  }
}
