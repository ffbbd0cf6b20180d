package inetc.system;

import inetc.source.Position;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tree of agents, each attached to its parent by its principal port, with wires as leaves. */
public sealed interface Term {
  Position at();

  /** One end of a wire. */
  record Wire(String name, Position at) implements Term {}

  /** An agent or a named net. */
  record Node(String name, List<Expression> attributes, List<Term> ports, Position at)
      implements Term {}

  /** {@code name...}: one wire for each port of a rule's {@code any} agent. */
  record Bundle(String name, Position at) implements Term {}

  /**
   * A rule's {@code any} agent.
   *
   * @param ports if present, this is a new agent of that kind with these ports
   */
  record Any(@Nullable Bundle ports, Position at) implements Term {}

  /** This term and all the terms in it, in written order. */
  default List<Term> subterms() {
    if (!(this instanceof Node root) || root.ports().isEmpty()) {
      return List.of(this);
    }
    List<Term> all = new ArrayList<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      Term term = pending.pop();
      all.add(term);
      if (term instanceof Node node) {
        for (int i = node.ports().size() - 1; i >= 0; i--) {
          pending.push(node.ports().get(i));
        }
      }
    }
    return all;
  }
}
