package inetc.lam.encoding;

import inetc.system.Pattern;
import inetc.system.RootedNet;
import inetc.system.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * Writes one closure-converted body for the rules in {@code need-whnf.inet}: a closure's agent and
 * rule, or a run.
 */
final class WeakHeadNet {
  private final Namespace system;
  private final ClosureCode.Body body;
  private final NetBuilder net;
  private final Term.Wire result;

  /** For each slot: the wire that brings its value, and how often it is used. */
  private final List<Term.Wire> sources = new ArrayList<>();

  private final int[] useCounts;

  /** For each slot, a wire for every use that is still to be written. */
  private final List<Deque<Term>> uses = new ArrayList<>();

  WeakHeadNet(Namespace system, ClosureConversion.Named named) {
    List<String> slotNames = named.slotNames();
    this.system = system;
    this.body = named.body();
    this.net = system.newNet();
    this.useCounts = new int[slotNames.size()];
    for (String name : slotNames) {
      sources.add(net.wire(name));
      uses.add(new ArrayDeque<>());
    }
    this.result = net.wire("result");
    count(body.result());
    body.locals().forEach(local -> count(local.value()));
  }

  private void count(ClosureCode code) {
    if (code instanceof ClosureCode.Slot slot) {
      useCounts[slot.index()]++;
    } else if (code instanceof ClosureCode.Closure closure) {
      closure.captured().forEach(this::count);
    } else if (code instanceof ClosureCode.Call call) {
      count(call.function());
      count(call.argument());
    }
  }

  /** {@code Apply(result, x) >< Agent(free variables) => result ~ body} */
  void addClosure(String agent) {
    build(result, false);
    Pattern closure = net.pattern(agent, body.captured().stream().map(sources::get).toList());
    system.declare(closure);
    system.add(net.betaRule(net.pattern("Apply", List.of(result, sources.get(0))), closure));
  }

  RootedNet run() {
    build(result, true);
    return net.rootedAt(result);
  }

  private void build(Term root, boolean evaluate) {
    Deque<ClosureCode> arguments = new ArrayDeque<>();
    ClosureCode head = body.result();
    while (evaluate && head instanceof ClosureCode.Call call) {
      arguments.push(call.argument());
      head = call.function();
    }
    int demanded =
        !arguments.isEmpty() && head instanceof ClosureCode.Slot slot ? slot.index() : -1;
    for (int slot = 0; slot < useCounts.length; slot++) {
      distribute(slot, slot == demanded);
    }
    Term function = term(head);
    for (ClosureCode.Local local : body.locals()) {
      net.connect(sources.get(local.slot()), term(local.value()));
    }
    if (arguments.isEmpty()) {
      net.connect(root, function);
    }
    while (!arguments.isEmpty()) {
      Term argument = term(arguments.pop());
      Term applied = arguments.isEmpty() ? root : net.wire("applied");
      net.connect(net.agent("Apply", applied, argument), function);
      function = applied;
    }
  }

  /** Makes a wire for each use of a slot. A use that is demanded at once copies it at once. */
  private void distribute(int slot, boolean demanded) {
    Term.Wire source = sources.get(slot);
    if (useCounts[slot] == 0) {
      net.connect(net.agent("Erase"), source);
    } else if (demanded && useCounts[slot] > 1) {
      Term first = net.wire(source.name());
      Term.Wire rest = net.wire(source.name());
      net.connect(net.agentWith("Copy", net.literal(0L), first, rest), source);
      uses.get(slot).add(first);
      share(slot, rest, useCounts[slot] - 1);
    } else {
      share(slot, source, useCounts[slot]);
    }
  }

  private void share(int slot, Term.Wire source, int count) {
    if (count == 1) {
      uses.get(slot).add(source);
      return;
    }
    String hint = sources.get(slot).name();
    List<Term.Wire> wires = Stream.generate(() -> net.wire(hint)).limit(count).toList();
    net.share(source, wires, hint);
    uses.get(slot).addAll(wires);
  }

  private Term term(ClosureCode code) {
    if (code instanceof ClosureCode.Slot slot) {
      return uses.get(slot.index()).remove();
    } else if (code instanceof ClosureCode.Free free) {
      return net.freeVariable(free.name());
    } else if (code instanceof ClosureCode.Closure closure) {
      return net.agent(closure.agent(), closure.captured().stream().map(this::term).toList());
    }
    ClosureCode.Call call = (ClosureCode.Call) code;
    Term function = term(call.function());
    return net.agent("App", function, term(call.argument()));
  }
}
