package inetc.compiler.flow;

import inetc.compiler.flow.Logic.Arm;
import inetc.compiler.flow.Logic.Leaf;
import inetc.system.Data;
import inetc.system.PortType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds what each slot may hold, erring on the side of more. Whether it may hold a suspension, and
 * whether its value may be shared, must be right. Whether it holds integers only chooses its form.
 */
final class Contents {
  /** The ports of a larger agent stay as they are, so that its constructor fits. */
  private static final int MAX_UNBOXED = 16;

  private final Cast cast;
  private final @Nullable FlowMethod evaluate;
  private final Deque<Runnable> pending = new ArrayDeque<>();

  /** The slots for integers that a wrapper would reach, if one could give an integer. */
  private final Set<Slot> spared = new HashSet<>();

  Contents(Cast cast, @Nullable FlowMethod evaluate) {
    this.cast = cast;
    this.evaluate = evaluate;
    for (Actor actor : cast.actors()) {
      actor.fields.clear();
      if (actor.isData()) {
        actor.inputs.forEach(
            port -> actor.fields.add(cast.typed(new Slot(actor.portName(port)), actor, port)));
      }
    }
  }

  /** Says what comes from outside: the arguments of an export, and all that is in them. */
  void addArguments(List<Data> types, Map<Slot, PortType.Sort> parameters) {
    Set<String> integers = new HashSet<>();
    int lazy = 0;
    for (Data type : types) {
      for (Data.Variant variant : type.variants()) {
        Actor agent = cast.actor(variant.agent().text());
        lazy |= kind(agent) & Slot.UNEVALUATED;
        if (agent == cast.number) {
          integers.add(type.name().text());
        }
      }
    }
    int unevaluated = lazy;
    ToIntFunction<PortType.Sort> contents =
        sort ->
            unevaluated
                | (integers.contains(sort.name()) || sort.isVariable() ? Slot.INTEGER : Slot.OTHER);
    parameters.forEach((slot, sort) -> add(slot, contents.applyAsInt(sort)));
    for (Data.Variant variant : types.stream().flatMap(type -> type.variants().stream()).toList()) {
      Iterator<Slot> fields = cast.actor(variant.agent().text()).fields.iterator();
      variant.fields().stream()
          .filter(field -> !field.attribute())
          .forEach(field -> add(fields.next(), contents.applyAsInt(field.sort())));
    }
  }

  void solve(List<FlowMethod> methods) {
    methods.forEach(method -> method.body().all().forEach(logic -> add(method, logic)));
    while (!pending.isEmpty()) {
      pending.remove().run();
    }
    methods.forEach(method -> method.leaves().forEach(Contents::findIntegerFields));
    for (Actor actor : cast.actors()) {
      for (Slot field : actor.fields) {
        boolean unboxed =
            field.givenIntegers
                && !field.structured
                && !field.has(Slot.SUSPENSION)
                && !(field.has(Slot.WRAPPER) && evaluatesToIntegers())
                && !actor.common
                && actor.fields.size() <= MAX_UNBOXED;
        field.form = unboxed ? Slot.Form.FIELD : Slot.Form.PORT;
      }
    }
    methods.forEach(this::chooseForms);
    methods.forEach(method -> method.body().all().forEach(this::inheritForms));
  }

  /** If nothing does, what needs an integer need not look for a wrapper. */
  private boolean evaluatesToIntegers() {
    return evaluate != null && evaluate.result.has(Slot.INTEGER);
  }

  private static void findIntegerFields(Leaf leaf) {
    for (Instruction agent : leaf.instructions) {
      for (int i = 0; agent.builds() && i < agent.operands.size(); i++) {
        agent.actor.fields.get(i).givenIntegers |= holdsIntegers(agent.operands.get(i));
      }
    }
  }

  private static boolean holdsIntegers(Slot slot) {
    return (slot.contents & ~Slot.SHARED) == Slot.INTEGER;
  }

  private int kind(Actor agent) {
    if (agent.isSuspension()) {
      return agent.isWrapper() ? Slot.WRAPPER : Slot.SUSPENSION;
    }
    return agent == cast.number ? Slot.INTEGER : Slot.OTHER;
  }

  private void add(FlowMethod method, Logic logic) {
    if (logic instanceof Logic.Match match) {
      if (!match.peeks() && method != evaluate) {
        evaluated(match.subject(), match.subject());
      }
      match.arms().forEach(arm -> open(match.subject(), arm));
    } else if (logic instanceof Logic.Open open) {
      open(open.value(), open.arm());
    } else if (logic instanceof Leaf leaf) {
      add(method, leaf);
    }
  }

  private void open(Slot cell, Arm arm) {
    for (int i = 0; i < arm.ports().size(); i++) {
      flow(arm.agent().fields.get(i), arm.ports().get(i), 0, false);
      // A suspension gives up its fields once, however many hold it.
      if (!arm.agent().isSuspension()) {
        Slot field = arm.ports().get(i);
        depend(() -> add(field, cell.contents & Slot.SHARED), cell);
      }
    }
  }

  private void add(FlowMethod method, Leaf leaf) {
    Map<Slot, Integer> holders = holders(leaf);
    Predicate<Slot> shared = slot -> holders.getOrDefault(slot, 0) > 1;
    leaf.opened.forEach(
        (cell, arm) -> {
          for (int i = 0; holders.containsKey(cell) && i < arm.ports().size(); i++) {
            if (shared.test(arm.ports().get(i))) {
              flow(known(arm.ports().get(i), leaf), arm.agent().fields.get(i), 0, true);
            }
          }
        });
    if (leaf.returns) {
      flow(known(leaf.result, leaf), method.result, 0, shared.test(leaf.result));
    }
    // Only the end of a path shows what is used again after a call.
    for (Instruction instruction : leaf.path()) {
      FlowMethod target = instruction.target;
      List<Slot> receivers;
      int dropped = 0;
      if (instruction.builds()) {
        add(instruction.output, kind(instruction.actor));
        receivers = instruction.actor.fields;
      } else if (target != null) {
        flow(target.result, instruction.output, 0, false);
        receivers = target.ports;
      } else {
        evaluated(instruction.operands.get(0), instruction.output);
        receivers = List.of(instruction.output);
        dropped = Slot.UNEVALUATED;
      }
      for (int i = 0; i < receivers.size(); i++) {
        Slot operand = instruction.operands.get(i);
        boolean chosen = method.table && i == receivers.size() - 1;
        flow(
            known(operand, leaf),
            receivers.get(i),
            chosen ? Slot.UNEVALUATED : dropped,
            shared.test(operand));
      }
    }
  }

  /** A slot for what is known of a value on this path. */
  private Slot known(Slot value, Leaf leaf) {
    Arm arm = leaf.opened.get(value);
    if (arm == null) {
      return value;
    }
    Slot known = new Slot(value.hint());
    known.contents = kind(arm.agent());
    if (!arm.ports().isEmpty()) {
      depend(() -> add(known, value.contents & Slot.SHARED), value);
    }
    return known;
  }

  /**
   * How many references a leaf leaves to each value. A cell that lives on has one to each field.
   */
  static Map<Slot, Integer> holders(Leaf leaf) {
    Map<Slot, Integer> holders = new HashMap<>(Map.of(leaf.result, 1));
    leaf.path().forEach(i -> i.operands.forEach(slot -> holders.merge(slot, 1, Integer::sum)));
    leaf.opened.forEach(
        (cell, arm) -> {
          if (holders.containsKey(cell)) {
            arm.ports().forEach(field -> holders.merge(field, 1, Integer::sum));
          }
        });
    return holders;
  }

  /** If one slot may hold a suspension, the other may hold whatever a suspension gives. */
  private void evaluated(Slot suspension, Slot value) {
    if (evaluate == null) {
      return;
    }
    Slot results = evaluate.result;
    depend(() -> add(value, suspension.isLazy() ? results.contents : 0), suspension, results);
  }

  /** It does not matter whether an integer is shared. */
  private void flow(Slot from, Slot to, int dropped, boolean shared) {
    depend(
        () ->
            add(
                to,
                holdsIntegers(from)
                    ? Slot.INTEGER
                    : (from.contents & ~dropped)
                        | (shared && from.contents != 0 ? Slot.SHARED : 0)),
        from);
  }

  private void depend(Runnable update, Slot... sources) {
    Stream.of(sources).forEach(source -> source.dependants.add(update));
    pending.add(update);
  }

  private void add(Slot slot, int contents) {
    int more = contents;
    if (slot.integral && (more & Slot.WRAPPER) != 0 && evaluate != null && !evaluatesToIntegers()) {
      more &= ~Slot.WRAPPER;
      if (spared.add(slot)) {
        evaluate.result.dependants.add(() -> add(slot, Slot.WRAPPER));
      }
    }
    if ((slot.integral || slot.structured) && (more & (Slot.INTEGER | Slot.OTHER)) != 0) {
      more = (more & ~(Slot.INTEGER | Slot.OTHER)) | (slot.integral ? Slot.INTEGER : Slot.OTHER);
    }
    if ((more & ~slot.contents) != 0) {
      slot.contents |= more;
      pending.addAll(slot.dependants);
    }
  }

  private void chooseForms(FlowMethod method) {
    if (method.purpose() == FlowMethod.Purpose.RUN) {
      return;
    }
    boolean needsObject = method.table || method.purpose() == FlowMethod.Purpose.RULE;
    method
        .ports
        .subList(0, method.ports.size() - (needsObject ? 1 : 0))
        .forEach(Contents::chooseForm);
    if (method.owner != cast.force) {
      chooseForm(method.result);
    }
  }

  private static void chooseForm(Slot slot) {
    slot.form = holdsIntegers(slot) ? Slot.Form.NUMBER : Slot.Form.PORT;
  }

  private void inheritForms(Logic logic) {
    List<Arm> arms =
        logic instanceof Logic.Match match
            ? match.arms()
            : logic instanceof Logic.Open open ? List.of(open.arm()) : List.of();
    for (Arm arm : arms) {
      for (int i = 0; i < arm.ports().size(); i++) {
        arm.ports().get(i).form = arm.agent().fields.get(i).form;
      }
    }
  }
}
