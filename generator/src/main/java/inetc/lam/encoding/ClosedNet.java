package inetc.lam.encoding;

import inetc.system.RootedNet;
import inetc.system.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Writes one closure-converted body for closed reduction. When a closed closure is applied, each
 * part of its body that does not use the parameter is closed too, and gets a Box.
 */
final class ClosedNet {
  private static final int PARAMETER = 0;

  private final Namespace system;
  private final ClosureCode.Body body;
  private final List<String> slotNames;
  private final NetBuilder net;
  private final List<List<Term.Wire>> uses = new ArrayList<>();

  /** The variables that may hold open terms. */
  private final Set<Integer> openSlots = new HashSet<>();

  private final IdentityHashMap<ClosureCode, Boolean> open = new IdentityHashMap<>();

  ClosedNet(Namespace system, ClosureConversion.Named named) {
    this.system = system;
    this.body = named.body();
    this.slotNames = named.slotNames();
    this.net = system.newNet();
    slotNames.forEach(name -> uses.add(new ArrayList<>()));
  }

  /** Adds the agent and its rules. */
  static void addClosure(Namespace system, String agent, ClosureConversion.Named named) {
    ClosureCode.Body body = named.body();
    ClosedNet closed = new ClosedNet(system, named);
    system.declare(closed.net.pattern(agent, closed.newPorts(system.newNet())));
    closed.addBeta("Apply", agent, List.of());
    if (!body.captured().isEmpty()) {
      new ClosedNet(system, named).addBeta("Call", agent, body.captured());
    }
    if (!body.locals().isEmpty() || hasWork(body.result())) {
      closed.addSplit(agent);
    }
  }

  /** {@code caller(result, x) >< Agent(free variables) => result ~ body} */
  private void addBeta(String caller, String agent, List<Integer> openPorts) {
    openSlots.add(PARAMETER);
    openSlots.addAll(openPorts);
    // A definition comes after those that it uses.
    for (ClosureCode.Local local : body.locals()) {
      if (isOpen(local.value())) {
        openSlots.add(local.slot());
      }
    }
    Term.Wire result = net.wire("result");
    Term value = boxedIfClosed(body.result());
    defineLocals();
    Term.Wire argument = source(PARAMETER);
    List<Term.Wire> ports = body.captured().stream().map(this::source).toList();
    net.connect(result, value);
    system.add(
        net.betaRule(net.pattern(caller, List.of(result, argument)), net.pattern(agent, ports)));
  }

  private List<Term.Wire> newPorts(NetBuilder rule) {
    return body.captured().stream().map(slotNames::get).map(rule::wire).toList();
  }

  RootedNet run() {
    Term value = term(body.result());
    defineLocals();
    return net.rootedAt(value);
  }

  /** Whether copies could share a step: there is a call of something other than the parameter. */
  private static boolean hasWork(ClosureCode code) {
    return code instanceof ClosureCode.Call call
        && (hasWork(call.argument())
            || (call.function() instanceof ClosureCode.Call
                ? hasWork(call.function())
                : !call.function().equals(new ClosureCode.Slot(PARAMETER))));
  }

  private void addSplit(String agent) {
    NetBuilder rule = system.newNet();
    List<Term.Wire> copies = List.of(rule.wire("r"), rule.wire("other"));
    List<Term.Wire> ports = newPorts(rule);
    rule.connect(rule.agent("Split", List.copyOf(copies)), rule.agent(agent, List.copyOf(ports)));
    system.add(rule.rule(rule.pattern("Copy", copies), rule.pattern(agent, ports)));
  }

  private void defineLocals() {
    List<Term> values = body.locals().stream().map(local -> term(local.value())).toList();
    for (int i = 0; i < values.size(); i++) {
      net.connect(source(body.locals().get(i).slot()), values.get(i));
    }
  }

  private Term.Wire source(int slot) {
    return net.sourceOf(uses.get(slot), slotNames.get(slot));
  }

  private boolean isOpen(ClosureCode code) {
    Boolean known = open.get(code);
    if (known == null) {
      known =
          code instanceof ClosureCode.Slot slot
              ? openSlots.contains(slot.index())
              : parts(code).stream().anyMatch(this::isOpen);
      open.put(code, known);
    }
    return known;
  }

  private static List<ClosureCode> parts(ClosureCode code) {
    if (code instanceof ClosureCode.Call call) {
      return List.of(call.function(), call.argument());
    }
    return code instanceof ClosureCode.Closure closure ? closure.captured() : List.of();
  }

  private Term boxedIfClosed(ClosureCode code) {
    return isOpen(code) ? term(code) : net.agent("Box", term(code));
  }

  private Term term(ClosureCode code) {
    if (code instanceof ClosureCode.Slot slot) {
      Term.Wire use = net.wire(slotNames.get(slot.index()));
      uses.get(slot.index()).add(use);
      return use;
    } else if (code instanceof ClosureCode.Free free) {
      return net.freeVariable(free.name());
    }
    List<Term> ports = new ArrayList<>();
    for (ClosureCode part : parts(code)) {
      ports.add(isOpen(code) ? boxedIfClosed(part) : term(part));
    }
    return net.agent(code instanceof ClosureCode.Closure closure ? closure.agent() : "App", ports);
  }
}
