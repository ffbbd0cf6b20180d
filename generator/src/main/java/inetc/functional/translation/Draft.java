package inetc.functional.translation;

import static java.util.Objects.requireNonNull;

import inetc.functional.lowering.Strategy;
import inetc.functional.translation.Known.Port;
import inetc.source.Position;
import inetc.system.Term;
import inetc.system.UniqueNames;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A right-hand side or a net that is being written. A value may be used any number of times; the
 * agents that erase, copy and share it are added at the end.
 */
final class Draft {
  /** Where the value of a port comes from, and the wires that want it. */
  private static final class Uses {
    @Nullable Term source;
    final Deque<Term.Wire> wires = new ArrayDeque<>();

    /** How many of the wires, from the first on, lead to an agent that waits for the value. */
    int demands;

    boolean forced;
  }

  private final Position at;
  private final Strategy strategy;
  private final Wiring wiring;
  private final Map<Port, Uses> uses = new HashMap<>();
  private final Map<Port, Term> constants = new HashMap<>();
  private final Set<Port> given = new HashSet<>();

  /** Each adds its equations to the wiring, once all the uses are known. */
  private final List<Runnable> steps = new ArrayList<>();

  /** {@code names} are the ones that are taken, and {@code ports} come with the active pair. */
  Draft(UniqueNames names, Map<Port, Term> ports, Strategy strategy, Position at) {
    this.at = at;
    this.strategy = strategy;
    this.wiring = new Wiring(names, strategy != Strategy.VALUE, at);
    ports.forEach((port, source) -> supply(open(port), source));
    given.addAll(ports.keySet());
  }

  boolean isGiven(Known value) {
    return value instanceof Port port && given.contains(port);
  }

  /** Makes a port usable. Its source may come later, and so may use the port itself. */
  Port open(Port port) {
    uses.put(port, new Uses());
    return port;
  }

  Port supply(Port port, Term source) {
    uses(port).source = source;
    steps.add(() -> distribute(port));
    return port;
  }

  /** A constructor or a closure. One that has no ports is cheaper to repeat than to copy. */
  Port value(Term.Node term) {
    Port port = new Port(true);
    if (term.ports().isEmpty()) {
      constants.put(port, term);
      return port;
    }
    return supply(open(port), term);
  }

  /** Connects {@code agent}, with a new first port for each result, to {@code partner}. */
  List<Port> call(Term.Node agent, int results, Term partner) {
    List<Port> ports = Stream.generate(() -> new Port(true)).limit(results).toList();
    List<Term> terms = new ArrayList<>();
    ports.forEach(port -> terms.add(wiring.wire(port)));
    terms.addAll(agent.ports());
    connect(new Term.Node(agent.name(), agent.attributes(), terms, at), partner);
    for (int i = 0; i < results; i++) {
      supply(open(ports.get(i)), terms.get(i));
    }
    return ports;
  }

  Port call(Term.Node agent, Term partner) {
    return call(agent, 1, partner).get(0);
  }

  Port evaluate(Term suspension) {
    return call(agent("Eval"), suspension);
  }

  void connect(Term left, Term right) {
    steps.add(() -> wiring.connect(left, right));
  }

  Term.Node agent(String name, Term... ports) {
    return new Term.Node(name, List.of(), List.of(ports), at);
  }

  /** A wire with the port's value; {@code demanded} if an agent is going to wait for it there. */
  Term use(Port port, boolean demanded) {
    Term constant = constants.get(port);
    if (constant != null) {
      return constant;
    }
    Term.Wire wire = wiring.wire(port);
    if (demanded) {
      uses(port).demands++;
      uses(port).wires.addFirst(wire);
    } else {
      uses(port).wires.addLast(wire);
    }
    return wire;
  }

  /** Evaluates what the port holds: for all its uses if {@code shared}, and else a copy of it. */
  Port force(Port port, boolean shared) {
    if (port.evaluated || uses(port).forced) {
      return port;
    }
    uses(port).forced = shared;
    return shared ? port : evaluate(use(port, true));
  }

  private Uses uses(Port port) {
    return requireNonNull(uses.get(port));
  }

  Wiring wiring() {
    return wiring;
  }

  /** Ends the draft: all that is left is to ask the wiring for its equations. */
  Wiring finish() {
    steps.forEach(Runnable::run);
    return wiring;
  }

  private void distribute(Port port) {
    Uses all = uses(port);
    Term source = requireNonNull(all.source);
    boolean byName = strategy == Strategy.NAME;
    // Except by name, Copy evaluates what it copies.
    if (all.forced && (byName || all.wires.size() < 2)) {
      Term value = wiring.wire(port);
      wiring.connect(agent("Eval", value), source);
      source = value;
    }
    int copies = byName ? all.wires.size() : Math.max(all.demands, all.forced ? 1 : 0);
    for (; copies > 0 && all.wires.size() > 1; copies--) {
      Term rest = wiring.wire(port);
      wiring.connect(agent("Copy", all.wires.remove(), rest), source);
      source = rest;
    }
    share(port, source, List.copyOf(all.wires));
  }

  /** A balanced tree of Shares. */
  private void share(Port port, Term source, List<Term.Wire> wires) {
    if (wires.isEmpty()) {
      wiring.connect(agent("Erase"), source);
    } else if (wires.size() == 1) {
      wiring.replace(wires.get(0), source);
    } else {
      Term left = wiring.wire(port);
      Term right = wiring.wire(port);
      wiring.connect(agent("Share", right, source), left);
      share(port, left, wires.subList(0, wires.size() / 2));
      share(port, right, wires.subList(wires.size() / 2, wires.size()));
    }
  }
}
