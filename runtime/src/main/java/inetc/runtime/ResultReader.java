package inetc.runtime;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Copies the part of a reduced net that hangs from a port into a {@link Tree}. */
final class ResultReader {
  /** A child that is still to be read. */
  private record Slot(Port port, Tree.Node parent, int index) {}

  private final Signature signature;
  private final Deque<Slot> pending = new ArrayDeque<>();

  /** A wire keeps its symbol from one reading to the next. */
  private final IdentityHashMap<Port, Tree> symbols = new IdentityHashMap<>();

  /** Wires of which one end has been met so far. */
  private final Set<Port> open = newSet();

  private Map<Port, String> freePorts = Map.of();

  ResultReader(Signature signature) {
    this.signature = signature;
  }

  /** {@code others} are the net's other free ports, and {@code names} names some of them. */
  Tree read(Port root, List<Port> others, Map<Port, String> names) {
    freePorts = names;
    open.clear();
    Tree tree = start(root);
    while (!pending.isEmpty()) {
      Slot slot = pending.pop();
      slot.parent.children[slot.index] = start(slot.port);
    }
    // In a reduced net, principal ports lead either to a free port or round in a circle.
    if (!open.isEmpty() && !looseEnds(others).containsAll(open)) {
      throw new ViciousCircle(open);
    }
    return tree;
  }

  /** The wires that have just one end in these trees. */
  static Set<Port> looseEnds(List<Port> roots) {
    Set<Port> loose = newSet();
    Deque<Port> unseen = new ArrayDeque<>(roots);
    while (!unseen.isEmpty()) {
      Port port = unseen.pop().resolve();
      if (!(port instanceof Wire) || isFirstEnd(port, loose)) {
        // An Amb that has fired is a wire, and its fields are cleared.
        unseen.addAll(port.tag == Wire.TAG ? List.of() : Arrays.asList(port.ports()));
      }
    }
    return loose;
  }

  /** Notes that an end of the wire has been met. */
  private static boolean isFirstEnd(Port wire, Set<Port> halfSeen) {
    return !halfSeen.remove(wire) && halfSeen.add(wire);
  }

  private static Set<Port> newSet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }

  private Tree start(Port end) {
    Port port = end.resolve();
    if (port.tag == Future.PENDING) {
      throw new ViciousCircle(Set.of(port));
    } else if (!(port instanceof Wire) || port instanceof Future) {
      return node(port, null);
    }
    Tree name = symbols.get(port);
    if (name == null) {
      name = Tree.fresh();
      symbols.put(port, name);
    }
    String free = freePorts.get(port);
    if (free != null) {
      name = Tree.node(Signature.PORT, Tree.leaf(free), name);
    }
    return isFirstEnd(port, open) && port.tag != Wire.TAG ? node(port, name) : name;
  }

  /** {@code otherPrincipal} names the second principal port of an Amb. */
  private Tree node(Port agent, @Nullable Tree otherPrincipal) {
    Object[] attributes = agent.attributes();
    Port[] ports = agent.ports();
    int firstPort = attributes.length + (otherPrincipal == null ? 0 : 1);
    Tree[] children = new Tree[firstPort + ports.length];
    for (int i = 0; i < attributes.length; i++) {
      children[i] = attributes[i] instanceof Tree tree ? tree : Tree.leaf(attributes[i]);
    }
    if (otherPrincipal != null) {
      children[attributes.length] = otherPrincipal;
    }
    Tree.Node node =
        new Tree.Node(signature.agentName(agent.tag), attributes.length, children, false);
    for (int i = ports.length - 1; i >= 0; i--) {
      pending.push(new Slot(ports[i], node, firstPort + i));
    }
    return node;
  }
}
