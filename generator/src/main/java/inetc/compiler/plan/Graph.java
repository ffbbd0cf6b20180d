package inetc.compiler.plan;

import static java.util.Objects.requireNonNull;

import inetc.system.Equation;
import inetc.system.Expression;
import inetc.system.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The net that a branch's equations describe, as nodes and edges. How the equations were nested
 * makes no difference to it.
 */
final class Graph {
  /** What becomes of a node. */
  enum Role {
    /** It is allocated. */
    BUILT,
    /** Its method is called on whatever arrives at its principal port. */
    DISPATCHED,
    /** It is a named net, or it owns the rule for its known partner: that routine is called. */
    CALLED,
    /** Its fields are arguments of its partner's call. */
    ABSORBED
  }

  /** An agent, which has a kind, or a named net, which has only a routine. */
  static final class Node {
    final @Nullable Kind kind;
    final List<Expression> attributes;

    /** The principal port, or a net's root, and then the other ports. */
    final List<End> ends = new ArrayList<>();

    Role role = Role.BUILT;
    @Nullable Routine routine;

    Node(@Nullable Kind kind, List<Expression> attributes) {
      this.kind = kind;
      this.attributes = attributes;
    }

    /** Where the node's value comes out; null if it has none. */
    @Nullable End output() {
      if (kind == null || role == Role.BUILT) {
        return ends.get(0);
      }
      return role != Role.ABSORBED && kind.hasResult() ? ends.get(kind.resultPort() + 1) : null;
    }

    /** Whether this is a port other than the result at which the call is expected to deliver. */
    boolean deliversAt(End end) {
      if (!isCall() || kind == null) {
        return false;
      }
      int port = ends.indexOf(end) - 1;
      return port >= 0 && kind.deliversAt(port);
    }

    boolean isCall() {
      return role == Role.CALLED || role == Role.DISPATCHED;
    }

    boolean isAmb() {
      return kind != null && kind.type().amb();
    }
  }

  /** A port of a node, an input of the routine, or else its result. */
  static final class End {
    final @Nullable Node node;
    final @Nullable Value input;
    End peer = this;

    /** The name of the wire on this edge, if it was written with one. */
    @Nullable String wire;

    /** Whether this is only a wire's name, which is spliced out when it is joined. */
    private boolean temporary;

    End(@Nullable Node node, @Nullable Value input) {
      this.node = node;
      this.input = input;
    }

    /** Whether a value comes out here. Every other end takes one in. */
    boolean isSource() {
      if (node == null) {
        return input != null;
      }
      return this == node.output() || (node.isAmb() && this == node.ends.get(1));
    }
  }

  private final Routine routine;
  private final RuleTable table;
  private final Map<String, Routine> nets;
  private final Map<String, End> secondEnds = new HashMap<>();

  /** In written order. */
  final List<End> ends = new ArrayList<>();

  final List<Node> nodes = new ArrayList<>();
  @Nullable End result;

  Graph(Routine routine, List<Equation> equations, RuleTable table, Map<String, Routine> nets) {
    this.routine = routine;
    this.table = table;
    this.nets = nets;
    for (Equation equation : equations) {
      End left = add(equation.left());
      join(left, add(equation.right()));
    }
  }

  private End add(Term term) {
    if (term instanceof Term.Wire wire) {
      return wire(wire.name());
    }
    if (!(term instanceof Term.Node written)) {
      return end(null, requireNonNull(routine.input(Routine.PARTNER)));
    }
    Routine net = nets.get(written.name());
    Node node = new Node(net == null ? table.kind(written.name()) : null, written.attributes());
    if (net != null) {
      node.role = Role.CALLED;
      node.routine = net;
    }
    nodes.add(node);
    node.ends.add(end(node, null));
    for (Term port : written.ports()) {
      End end = end(node, null);
      node.ends.add(end);
      join(end, add(port));
    }
    return node.ends.get(0);
  }

  private End wire(String name) {
    Value input = routine.input(name);
    if (input != null) {
      return end(null, input);
    } else if (routine.isResult(name)) {
      result = end(null, null);
      return result;
    }
    End second = secondEnds.remove(name);
    if (second != null) {
      return second;
    }
    End first = new End(null, null);
    second = new End(null, null);
    first.temporary = true;
    second.temporary = true;
    connect(first, second, name);
    secondEnds.put(name, second);
    return first;
  }

  private End end(@Nullable Node node, @Nullable Value input) {
    End end = new End(node, input);
    ends.add(end);
    return end;
  }

  private static void join(End a, End b) {
    connect(a.temporary ? a.peer : a, b.temporary ? b.peer : b, a.wire != null ? a.wire : b.wire);
  }

  private static void connect(End a, End b, @Nullable String wire) {
    a.peer = b;
    b.peer = a;
    a.wire = wire;
    b.wire = wire;
  }
}
