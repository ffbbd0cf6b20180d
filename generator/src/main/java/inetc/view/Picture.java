package inetc.view;

import java.util.List;

/**
 * A net as a graph. Port 0 is principal; that of an agent with two principal ports is port 1 too.
 */
record Picture(List<Node> nodes, List<Edge> edges) {
  /** What a node stands for. */
  enum Kind {
    AGENT,
    AMB,
    /** A named net, or a rule's {@code any}. */
    PLACEHOLDER,
    /** A free port, which has only port 0. */
    FREE
  }

  /**
   * An agent or a free port.
   *
   * @param ports does not count port 0
   * @param attributes values in a run, and expressions in a rule
   */
  record Node(int id, Kind kind, String name, String label, int ports, List<?> attributes) {
    int principals() {
      return kind == Kind.AMB ? 2 : 1;
    }

    boolean isPrincipal(int port) {
      return kind != Kind.FREE && port < principals();
    }

    Node with(int newId, String newLabel) {
      return new Node(newId, kind, name, newLabel, ports, attributes);
    }
  }

  record End(int node, int port) {}

  /** Its ends are in order, so that equal wires are equal edges. */
  record Edge(End first, End second) {
    static Edge of(End a, End b) {
      boolean ordered = a.node() < b.node() || (a.node() == b.node() && a.port() < b.port());
      return ordered ? new Edge(a, b) : new Edge(b, a);
    }
  }
}
