package inetc.notation.stack;

import inetc.system.AgentType;
import inetc.system.Name;
import inetc.system.PortType.Polarity;
import java.util.ArrayList;
import java.util.List;

/**
 * A node as the stack language sees it: its inputs and then its outputs, one of which is principal.
 *
 * @param agent its ports are the others, in the same order
 */
record Node(AgentType agent, List<String> ports, int inputs, int principal) {
  /** A built-in node, whose principal port is its first input or its last output. */
  static Node of(AgentType agent) {
    List<String> ports = new ArrayList<>(agent.ports().stream().map(Name::text).toList());
    boolean takes = agent.types().principal().polarity() != Polarity.OUT;
    int principal = takes ? 0 : ports.size();
    ports.add(principal, takes ? "target" : "value");
    long inputs =
        (takes ? 1 : 0)
            + agent.types().auxiliary().stream().filter(t -> t.polarity() == Polarity.IN).count();
    return new Node(agent, ports, (int) inputs, principal);
  }

  String name() {
    return agent.name().text();
  }

  /** Whether it acts like a function, and so belongs on the left of a rule. */
  boolean consumes() {
    return principal < inputs;
  }

  boolean isNumber() {
    return !agent.attributes().isEmpty();
  }

  boolean sameAs(Node other) {
    return ports.equals(other.ports)
        && inputs == other.inputs
        && principal == other.principal
        && agent.types().equals(other.agent.types());
  }
}
