package inetc.compiler.plan;

import static java.util.Objects.requireNonNull;

import inetc.compiler.plan.Graph.End;
import inetc.compiler.plan.Graph.Node;
import inetc.compiler.plan.Graph.Role;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Finds the agents of a graph that need not be allocated, because they can be called instead. */
final class Roles {
  private Roles() {}

  /** An agent of the kind that is {@code copied} is data here, although it may own rules. */
  static void assign(Graph graph, RuleTable table, @Nullable Kind copied) {
    for (Node node : graph.nodes) {
      Node partner = node.ends.get(0).peer.node;
      if (node.kind != null && partner != null && partner.kind != null && isActive(node, partner)) {
        callIfOwner(node, partner, table);
      }
    }
    // An owner can be called once what it meets exists, and its result may then be met in turn.
    Deque<End> available = new ArrayDeque<>();
    for (End end : graph.ends) {
      if (isAvailable(end)) {
        available.add(end);
      }
    }
    while (!available.isEmpty()) {
      End consumer = available.remove().peer;
      Node node = consumer.node;
      if (node != null && consumer == node.ends.get(0) && isCallable(node) && node.kind != copied) {
        node.role = Role.DISPATCHED;
        node.ends.stream().filter(Roles::isAvailable).forEach(available::add);
      }
    }
  }

  private static boolean isAvailable(End end) {
    Node node = end.node;
    return end.isSource()
        ? node == null || node.role != Role.BUILT || node.isAmb()
        : node != null && node.deliversAt(end);
  }

  private static boolean isActive(Node node, Node partner) {
    return partner.role == Role.BUILT && partner.ends.get(0).peer == node.ends.get(0);
  }

  private static boolean isCallable(Node node) {
    return node.role == Role.BUILT
        && node.kind != null
        && node.kind.isOwner()
        && !node.kind.isBoxed();
  }

  private static void callIfOwner(Node node, Node partner, RuleTable table) {
    Kind other = requireNonNull(partner.kind);
    Routine rule = other.isShape() ? null : table.find(requireNonNull(node.kind), other);
    Routine.Pair pair = rule == null ? null : rule.pair();
    if (pair == null || pair.left() != node.kind || !isCallable(node)) {
      return;
    }
    if (other.isBoxed() || (pair.right() != null && pair.right() != other)) {
      node.role = Role.DISPATCHED;
    } else {
      node.role = Role.CALLED;
      node.routine = rule;
      partner.role = pair.right() == null ? Role.BUILT : Role.ABSORBED;
    }
  }
}
