package inetc.compiler.flow;

import inetc.compiler.flow.FlowMethod.Purpose;
import inetc.compiler.flow.Logic.Arm;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Ends a path: gives each call its method, and builds nothing that exists or that is not used. */
final class Pruner {
  private final Expansion path;

  private final Survey survey;
  private final Methods methods;
  private final Map<Slot, Instruction> built = new HashMap<>();
  private final Map<Slot, Integer> uses = new HashMap<>();

  Pruner(Expansion path, Survey survey, Methods methods) {
    this.path = path;

    this.survey = survey;
    this.methods = methods;
    path.instructions.stream().filter(Instruction::builds).forEach(i -> built.put(i.output, i));
  }

  /** {@code evaluate} is given the attributes of unused agents, which may still fail the run. */
  Logic.Leaf finish(Consumer<Calculation> evaluate) {
    count();
    path.instructions.stream().filter(i -> !i.builds()).forEach(this::aim);
    for (Instruction agent : List.copyOf(path.instructions)) {
      if (built.containsKey(agent.output) && agent.attributes.size() + agent.operands.size() > 0) {
        path.opened.keySet().stream()
            .filter(cell -> isBuiltAgain(cell, agent.output))
            .findFirst()
            .ifPresent(cell -> path.replace(agent.output, cell));
      }
    }
    count();
    Deque<Slot> unused = new ArrayDeque<>();
    path.instructions.stream()
        .map(i -> i.output)
        .filter(s -> !uses.containsKey(s))
        .forEach(unused::add);
    while (!unused.isEmpty()) {
      Instruction agent = built.remove(unused.remove());
      if (agent != null) {
        agent.attributes.stream().filter(a -> !a.isTrivial()).forEach(evaluate);
        agent.operands.stream()
            .filter(s -> uses.merge(s, -1, Integer::sum) == 0)
            .forEach(unused::add);
      }
    }
    List<Instruction> kept =
        path.instructions.stream().filter(i -> !i.builds() || built.containsKey(i.output)).toList();
    Logic.Leaf leaf = new Logic.Leaf(path.counted, kept, path.result, path.opened);
    leaf.done = List.copyOf(path.done);
    return leaf;
  }

  private void count() {
    uses.clear();
    uses.put(path.result, 1);
    path.instructions.stream()
        .filter(i -> !i.builds() || built.containsKey(i.output))
        .forEach(i -> i.operands.forEach(operand -> uses.merge(operand, 1, Integer::sum)));
  }

  private void aim(Instruction call) {
    Slot subject = call.subject();
    if (subject == null) {
      call.target = methods.of(Purpose.PAIR, Objects.requireNonNull(call.actor.otherwise));
      return;
    }
    Instruction partner = uses.getOrDefault(subject, 0) == 1 ? built.get(subject) : null;
    Reaction rule = partner == null ? null : call.actor.rules.get(partner.actor);
    if (partner != null && rule != null && !survey.takesObject(rule)) {
      built.remove(subject);
      call.attributes.addAll(partner.attributes);
      call.operands.remove(call.operands.size() - 1);
      call.operands.addAll(partner.operands);
      call.target = methods.of(Purpose.PAIR, rule);
    } else if (!survey.onlyEvaluates(call.actor)) {
      call.target = methods.of(call.actor);
    }
  }

  /** Whether a value is a cell that was taken apart, put together as it was. */
  private boolean isBuiltAgain(Slot cell, Slot value) {
    Arm arm = path.opened.get(cell);
    Instruction agent = built.get(value);
    if (cell == value || arm == null) {
      return cell == value;
    } else if (agent == null) {
      // Any two of an agent without fields are the same.
      Arm other = path.opened.get(value);
      return other != null
          && other.agent() == arm.agent()
          && arm.attributes().isEmpty()
          && arm.ports().isEmpty();
    }
    return agent.actor == arm.agent()
        && IntStream.range(0, arm.attributes().size())
            .allMatch(i -> agent.attributes.get(i).variable() == arm.attributes().get(i))
        && IntStream.range(0, arm.ports().size())
            .allMatch(i -> isBuiltAgain(arm.ports().get(i), agent.operands.get(i)));
  }
}
