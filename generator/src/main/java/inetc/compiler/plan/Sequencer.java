package inetc.compiler.plan;

import static java.util.Objects.requireNonNull;

import inetc.compiler.plan.Graph.End;
import inetc.compiler.plan.Graph.Node;
import inetc.compiler.plan.Graph.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Orders a graph into steps. An edge from a source to a sink passes a value and costs nothing; two
 * sources are linked; only two sinks, or a cycle, need a wire. Work is done in written order,
 * except that the result comes last, where it may be a tail call.
 */
final class Sequencer {
  /** Larger terms get a name, which keeps lines short and lets any step fit in a method. */
  private static final int MAX_INLINE = 12 * CodeSize.UNIT;

  private final List<Step> steps = new ArrayList<>();
  private final Set<Node> started = new HashSet<>();
  private final Set<End> linked = new HashSet<>();

  /** Sinks whose value is ready: a wire, or the result of a call. */
  private final Map<End, Value> ready = new HashMap<>();

  /** Amb agents, whose one object comes out at both principal ports. */
  private final Map<Node, Value> ambs = new HashMap<>();

  /** The wires that stand in for sources that were needed to build their own node. */
  private final Map<End, Value> cycles = new HashMap<>();

  private int locals;

  private Sequencer() {}

  static List<Step> of(Graph graph) {
    Sequencer sequencer = new Sequencer();
    graph.ends.forEach(end -> sequencer.startAt(end, graph.result));
    Value result = graph.result == null ? null : sequencer.arriving(graph.result);
    // An agent that nothing has asked for is on a cycle, or hangs from one.
    graph.nodes.forEach(sequencer::prepare);
    if (result != null) {
      sequencer.steps.add(new Step.Return(result));
    }
    return sequencer.steps;
  }

  /** Makes the call or the link that is written at an end. */
  private void startAt(End end, @Nullable End result) {
    Node node = end.node;
    boolean linking = end.isSource() && end.peer.isSource();
    if (!linking && node != null && end == node.ends.get(0) && node.isCall()) {
      End output = node.output();
      if (output == null || (output.peer != result && !output.peer.isSource())) {
        call(node);
      }
    } else if (linking && linked.add(end) && linked.add(end.peer)) {
      // The machine wants the newer wire first, and an input is the older.
      boolean swap = end.input != null && end.peer.input == null;
      Value first = produce(swap ? end.peer : end);
      steps.add(new Step.Link(first, produce(swap ? end : end.peer)));
    }
  }

  private void call(Node node) {
    if (node.output() != null) {
      prepare(node);
    } else if (!started.contains(node)) {
      steps.add(new Step.Perform(build(node)));
    }
  }

  /** Computes a node's value before the sink that it leads to has asked for it. */
  private void prepare(Node node) {
    End output = node.output();
    if (output == null || started.contains(node)) {
      return;
    } else if (node.isAmb()) {
      amb(node, output);
      return;
    }
    Value value = build(node);
    Value cycle = cycles.get(output);
    if (cycle == null) {
      ready.put(output.peer, define(output.wire, "term", value));
    } else {
      steps.add(new Step.Link(value, cycle));
    }
  }

  private Value arriving(End sink) {
    Value value = ready.get(sink);
    if (value != null) {
      return value;
    } else if (sink.peer.isSource()) {
      return produce(sink.peer);
    }
    Node producer = sink.peer.node;
    if (isDispatchedOn(sink)
        && producer != null
        && producer.deliversAt(sink.peer)
        && !started.contains(producer)) {
      // The wire is then most likely filled by the time that it is looked at.
      call(producer);
      return arriving(sink);
    }
    Value wire = define(sink.wire, "wire", new Value.NewWire());
    ready.put(sink.peer, wire);
    return wire;
  }

  private static boolean isDispatchedOn(End end) {
    return end.node != null && end.node.role == Role.DISPATCHED && end == end.node.ends.get(0);
  }

  private Value operand(End sink) {
    Value value = arriving(sink);
    boolean named = value instanceof Value.Reduction || CodeSize.of(value) > MAX_INLINE;
    return named ? define(sink.wire, "term", value) : value;
  }

  private Value produce(End source) {
    Node node = source.node;
    if (node == null) {
      return requireNonNull(source.input);
    } else if (!started.contains(node)) {
      return node.isAmb() ? amb(node, source) : build(node);
    }
    Value early = node.isAmb() ? ambs.get(node) : ready.get(source.peer);
    return early != null
        ? early
        : cycles.computeIfAbsent(source, end -> define(source.wire, "wire", new Value.NewWire()));
  }

  private Value amb(Node node, End source) {
    Value agent = define(source.wire, "amb", build(node));
    ambs.put(node, agent);
    for (End principal : node.ends.subList(0, 2)) {
      Value cycle = cycles.get(principal);
      if (cycle != null) {
        steps.add(new Step.Link(cycle, agent));
      }
    }
    return agent;
  }

  private Value build(Node node) {
    started.add(node);
    if (node.kind != null && node.kind.isWide()) {
      return wide(node, node.kind);
    }
    List<Value> operands = new ArrayList<>();
    addFields(node, operands);
    if (node.kind == null) {
      return new Value.Call(requireNonNull(node.routine), operands);
    } else if (node.role == Role.BUILT) {
      return new Value.Make(node.kind, operands);
    }
    Node partner = node.ends.get(0).peer.node;
    if (node.role == Role.CALLED && partner != null && partner.role == Role.ABSORBED) {
      addFields(partner, operands);
    } else {
      operands.add(operand(node.ends.get(0)));
    }
    return node.routine == null
        ? new Value.Dispatch(node.kind, operands)
        : new Value.Call(node.routine, operands);
  }

  private void addFields(Node node, List<Value> operands) {
    operands.addAll(attributes(node));
    for (End port : node.ends.subList(1, node.ends.size())) {
      if (!port.isSource()) {
        operands.add(operand(port));
      }
    }
  }

  private static List<Value> attributes(Node node) {
    return node.attributes.stream().<Value>map(Value.Computed::new).toList();
  }

  private Value wide(Node node, Kind kind) {
    Value agent = define(node.ends.get(0).wire, "agent", new Value.Make(kind, attributes(node)));
    for (int i = 1; i < node.ends.size(); i++) {
      Value port = operand(node.ends.get(i));
      steps.add(new Step.Fill(new Value.WidePort(kind, agent, i - 1), port));
    }
    return agent;
  }

  private Value define(@Nullable String wire, String otherwise, Value value) {
    Value.Local local = new Value.Local(locals++, wire == null ? otherwise : wire);
    steps.add(new Step.Define(local, value));
    return local;
  }
}
