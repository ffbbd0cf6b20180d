package inetc.runtime;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;

/** Copies the part of a reduced net that hangs from its root into a {@link Tree}. */
final class ResultReader {
  /** A child that is still to be read. */
  private record Slot(Port port, Tree.Node parent, int index) {}

  private final Signature signature;
  private final Deque<Slot> pending = new ArrayDeque<>();

  /** Wires of which one end has been met so far. */
  private final IdentityHashMap<Port, Tree> open = new IdentityHashMap<>();

  private ResultReader(Signature signature) {
    this.signature = signature;
  }

  static Tree read(Port root, Signature signature) {
    ResultReader reader = new ResultReader(signature);
    Tree tree = reader.start(root);
    while (!reader.pending.isEmpty()) {
      Slot slot = reader.pending.pop();
      slot.parent.children[slot.index] = reader.start(slot.port);
    }
    // In a reduced net, principal ports lead either to the root or round in a circle.
    if (!reader.open.isEmpty()) {
      throw new ReductionException(
          "vicious circle: the result depends on agents that are waiting for each other");
    }
    return tree;
  }

  private Tree start(Port end) {
    Port port = end.resolve();
    if (!(port instanceof Wire)) {
      return node(port, null);
    }
    Tree name = open.remove(port);
    if (name != null) {
      return name;
    }
    name = Tree.fresh();
    open.put(port, name);
    return port.tag == Wire.TAG ? name : node(port, name);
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
