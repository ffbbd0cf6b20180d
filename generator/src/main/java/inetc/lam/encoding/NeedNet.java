package inetc.lam.encoding;

import static java.util.Objects.requireNonNull;

import inetc.system.Equation;
import inetc.system.Pattern;
import inetc.system.RootedNet;
import inetc.system.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes one closure-converted body for the rules in {@code need.inet}. An argument is suspended
 * unless it is a value, or is what the function would evaluate first.
 */
final class NeedNet {
  private final Namespace system;
  private final NeedAgents agents;
  private final ClosureConversion.Named named;
  private final NetBuilder net;

  /** The agent whose rule this is. A run has none: it is built once, so App is good enough. */
  private final @Nullable String agent;

  /** For each slot: its name, and a wire for each use. */
  private final List<String> names = new ArrayList<>();

  private final List<List<Term.Wire>> uses = new ArrayList<>();
  private final Map<Integer, ClosureCode> definitions = new HashMap<>();

  /** The slots that are evaluated before they are used. */
  private final Set<Integer> demanded = new HashSet<>();

  /** The equations that are being collected, in the order in which they should be reduced. */
  private List<Equation> steps = new ArrayList<>();

  NeedNet(
      Namespace system, NeedAgents agents, ClosureConversion.Named named, @Nullable String agent) {
    this.system = system;
    this.agents = agents;
    this.named = named;
    this.agent = agent;
    this.net = system.newNet();
    named.slotNames().forEach(this::addSlot);
    named.body().locals().forEach(local -> definitions.put(local.slot(), local.value()));
  }

  private int addSlot(String name) {
    names.add(name);
    uses.add(new ArrayList<>());
    return names.size() - 1;
  }

  RootedNet run() {
    Term root = term(named.body().result());
    finish(List.of());
    return net.rootedAt(root);
  }

  /**
   * {@code ApplyN(result, x, later arguments) >< Agent(free variables) => body applied to those}
   */
  void addApplication(int arguments) {
    Term.Wire result = net.wire("result");
    List<Integer> inputs = new ArrayList<>(List.of(0));
    ClosureCode code = named.body().result();
    while (inputs.size() < arguments) {
      inputs.add(addSlot("next"));
      code = new ClosureCode.Call(code, new ClosureCode.Slot(names.size() - 1));
    }
    inputs.addAll(named.body().captured());
    evaluate(code, result);
    List<Term.Wire> ports = new ArrayList<>(finish(inputs));
    ports.add(0, result);
    Pattern closure =
        net.pattern(requireNonNull(agent), ports.subList(arguments + 1, ports.size()));
    if (arguments == 1) {
      system.declare(closure);
    }
    Pattern apply = net.pattern(NeedAgents.applier(arguments), ports.subList(0, arguments + 1));
    system.add(net.betaRule(apply, closure));
  }

  /** {@code Eval(result) >< Agent(free variables) => body}, and the rule that shares its value. */
  void addSuspension() {
    String name = requireNonNull(agent);
    Term.Wire result = net.wire("result");
    evaluate(named.body().result(), result);
    Pattern suspension = net.pattern(name, finish(named.body().captured()));
    system.declare(suspension);
    system.add(net.rule(net.pattern("Eval", List.of(result)), suspension));

    NetBuilder copy = system.newNet();
    List<Term.Wire> ports = named.slotNames().stream().map(copy::wire).toList();
    List<Term.Wire> copies = List.of(copy.wire("r"), copy.wire("other"));
    Term.Wire value = copy.wire("w");
    copy.connect(copy.agent("Eval", value), copy.agent(name, List.copyOf(ports)));
    copy.connect(copy.agent("Copy", List.copyOf(copies)), value);
    system.add(copy.rule(copy.pattern("Copy", copies), copy.pattern(name, ports)));
  }

  /**
   * Writes what the steps so far depend on, and then those steps. Returns the wires that bring the
   * given slots.
   */
  private List<Term.Wire> finish(List<Integer> inputs) {
    Deque<List<Equation>> blocks = new ArrayDeque<>(List.of(steps));
    // A definition comes after those that it uses.
    List<ClosureCode.Local> locals = named.body().locals();
    for (int i = locals.size() - 1; i >= 0; i--) {
      int slot = locals.get(i).slot();
      if (!uses.get(slot).isEmpty()) {
        steps = new ArrayList<>();
        Term.Wire source = wireFor(slot);
        if (demanded.contains(slot)) {
          evaluate(locals.get(i).value(), source);
        } else {
          connect(source, term(locals.get(i).value()));
        }
        distribute(source, slot);
        blocks.push(steps);
      }
    }
    steps = new ArrayList<>();
    List<Term.Wire> wires = new ArrayList<>();
    Map<String, Term.Wire> swapped = new HashMap<>();
    for (int slot : inputs) {
      Term.Wire value = wireFor(slot);
      Term.Wire source = demanded.contains(slot) ? net.wire(names.get(slot)) : value;
      if (demanded.contains(slot)) {
        connect(net.agent("Eval", value), source);
      }
      distribute(value, slot);
      // The first use has got the variable's own name, which reads better in the rule's pattern.
      Term.Wire first = uses.get(slot).isEmpty() ? source : uses.get(slot).get(0);
      swapped.put(first.name(), source);
      swapped.put(source.name(), first);
      wires.add(first);
    }
    blocks.push(steps);
    for (List<Equation> block : blocks) {
      block.forEach(step -> net.connect(swap(step.left(), swapped), swap(step.right(), swapped)));
    }
    return wires;
  }

  private static Term swap(Term term, Map<String, Term.Wire> swapped) {
    if (term instanceof Term.Node node && !swapped.isEmpty()) {
      List<Term> ports = node.ports().stream().map(port -> swap(port, swapped)).toList();
      return new Term.Node(node.name(), node.attributes(), ports, node.at());
    }
    return term instanceof Term.Wire wire ? swapped.getOrDefault(wire.name(), wire) : term;
  }

  private Term.Wire wireFor(int slot) {
    return uses.get(slot).size() == 1 ? uses.get(slot).get(0) : net.wire(names.get(slot));
  }

  private void distribute(Term.Wire source, int slot) {
    if (uses.get(slot).isEmpty()) {
      connect(net.agent("Erase"), source);
    } else if (uses.get(slot).size() > 1) {
      steps.addAll(net.sharing(source, uses.get(slot), names.get(slot)));
    }
  }

  private void connect(Term left, Term right) {
    steps.add(new Equation(left, right));
  }

  /** Connects {@code result} to the value of the code. */
  private void evaluate(ClosureCode code, Term.Wire result) {
    Spine spine = Spine.of(code);
    ClosureCode head = known(spine.head());
    if (head instanceof ClosureCode.Slot slot) {
      demanded.add(slot.index());
    }
    List<ClosureCode> arguments = spine.arguments();
    ClosureCode needed =
        head instanceof ClosureCode.Closure closure ? agents.needed(closure, arguments) : null;

    List<Term> terms = new ArrayList<>();
    for (ClosureCode argument : arguments) {
      terms.add(isSame(argument, needed) ? value(argument) : term(argument));
    }
    Term function = term(head);
    if (terms.isEmpty()) {
      connect(result, function);
    }
    for (int done = 0; done < terms.size(); ) {
      int taken =
          done == 0 && head instanceof ClosureCode.Closure closure
              ? agents.callKnown(closure.agent(), terms.size())
              : agents.callUnknown(terms.size() - done);
      Term applied = done + taken == terms.size() ? result : net.wire("applied");
      List<Term> ports = new ArrayList<>(List.of(applied));
      ports.addAll(terms.subList(done, done + taken));
      connect(net.agent(NeedAgents.applier(taken), ports), function);
      function = applied;
      done += taken;
    }
  }

  /** An equal call in another place may not be needed. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean isSame(ClosureCode argument, @Nullable ClosureCode needed) {
    return argument == needed && argument instanceof ClosureCode.Call;
  }

  /** A local function is called by its own agent. */
  private ClosureCode known(ClosureCode head) {
    return head instanceof ClosureCode.Slot slot
            && definitions.get(slot.index()) instanceof ClosureCode.Closure closure
        ? closure
        : head;
  }

  private Term value(ClosureCode code) {
    Term.Wire value = net.wire("value");
    evaluate(code, value);
    return value;
  }

  /** A value or a suspension. */
  private Term term(ClosureCode code) {
    if (code instanceof ClosureCode.Slot slot) {
      Term.Wire use = net.wire(names.get(slot.index()));
      uses.get(slot.index()).add(use);
      return use;
    } else if (code instanceof ClosureCode.Free free) {
      return net.freeVariable(free.name());
    } else if (code instanceof ClosureCode.Closure closure) {
      return net.agent(closure.agent(), closure.captured().stream().map(this::term).toList());
    }
    ClosureCode.Call call = (ClosureCode.Call) code;
    if (agent != null) {
      if (isPartial(call)) {
        return value(call);
      }
      ClosureCode suspension = agents.suspend(call, names, named.owner());
      if (suspension != null) {
        return term(suspension);
      }
    }
    Term function = term(call.function());
    return net.agent("App", function, term(call.argument()));
  }

  /** Whether a known function gets too few arguments to do more than hold them. */
  private boolean isPartial(ClosureCode.Call call) {
    ClosureCode head = call;
    int count = 0;
    while (count < NeedAgents.MAX_ARGUMENTS && head instanceof ClosureCode.Call inner) {
      head = inner.function();
      count++;
    }
    return known(head) instanceof ClosureCode.Closure closure
        && agents.staysValue(closure.agent(), count);
  }
}
