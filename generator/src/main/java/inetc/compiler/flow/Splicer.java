package inetc.compiler.flow;

import inetc.compiler.flow.Dataflow.Part;
import inetc.system.AgentType;
import inetc.system.Branch;
import inetc.system.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns the equations of one branch into a {@link Dataflow}. */
final class Splicer {
  /** What a rule calls the agent that it takes whole. No name holds a control character. */
  static final String ANY = "\0other";

  private final Cast cast;
  private final Map<String, Integer> wires = new HashMap<>();
  private final List<Integer> parents = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final List<Part> parts = new ArrayList<>();
  private final int result = fresh("");

  /** Whether {@code any} is the consumer, as in a suspension's own rule. */
  private final boolean anyForces;

  Splicer(Cast cast, boolean anyForces) {
    this.cast = cast;
    this.anyForces = anyForces;
  }

  /** Says that this term is what the branch returns. */
  void returns(Term term) {
    join(result, add(term));
  }

  /** Says that the branch returns these wires, as a tuple. */
  void returns(Actor tuple, List<String> outputs) {
    parts.add(
        new Part(
            tuple, List.of(), outputs.stream().map(this::wire).toList(), Dataflow.NONE, result));
  }

  Dataflow finish(Branch branch, List<String> inputs) {
    List<Integer> given = inputs.stream().map(this::wire).toList();
    branch.equations().forEach(equation -> join(add(equation.left()), add(equation.right())));
    List<Part> joined = new ArrayList<>();
    for (Part part : parts) {
      int subject = part.subject() == Dataflow.NONE ? Dataflow.NONE : find(part.subject());
      joined.add(
          new Part(
              part.actor(),
              part.attributes(),
              findAll(part.inputs()),
              subject,
              find(part.output())));
    }
    return new Dataflow(branch, findAll(given), joined, find(result), names);
  }

  /** The value at the term's root. */
  private int add(Term term) {
    if (term instanceof Term.Wire wire) {
      return wire(wire.name());
    }
    if (!(term instanceof Term.Node node)) {
      return anyForces ? force(result) : wire(ANY);
    }
    List<Integer> ports = new ArrayList<>();
    node.ports().forEach(port -> ports.add(add(port)));
    int root = fresh("");
    AgentType sharer = cast.sharer(node.name());
    if (sharer != null) {
      ports.forEach(port -> join(port, root));
      return sharer.amb() || ports.isEmpty() ? root : force(root);
    }
    Actor actor = cast.actor(node.name());
    List<Integer> inputs = actor.inputs.stream().map(ports::get).toList();
    if (actor.side != Actor.Side.CONSUMER) {
      parts.add(new Part(actor, node.attributes(), inputs, Dataflow.NONE, root));
      return root;
    }
    int output = actor.tuple == null ? ports.get(actor.outputs.get(0)) : fresh("outputs");
    parts.add(new Part(actor, node.attributes(), inputs, root, output));
    for (int i = 0; actor.tuple != null && i < actor.outputs.size(); i++) {
      parts.add(
          new Part(
              actor.tuple.projections.get(i),
              List.of(),
              List.of(),
              output,
              ports.get(actor.outputs.get(i))));
    }
    return root;
  }

  /** The value that is to be evaluated to give this one. */
  private int force(int output) {
    if (!cast.hasSuspensions() && !anyForces) {
      return output;
    }
    int subject = fresh("");
    parts.add(new Part(cast.force, List.of(), List.of(), subject, output));
    return subject;
  }

  private int wire(String name) {
    return wires.computeIfAbsent(name, this::fresh);
  }

  private int fresh(String name) {
    names.add(name);
    parents.add(parents.size());
    return parents.size() - 1;
  }

  private void join(int a, int b) {
    int older = Math.min(find(a), find(b));
    int newer = Math.max(find(a), find(b));
    parents.set(newer, older);
    if (names.get(older).isEmpty()) {
      names.set(older, names.get(newer));
    }
  }

  private int find(int value) {
    int root = value;
    while (parents.get(root) != root) {
      parents.set(root, parents.get(parents.get(root)));
      root = parents.get(root);
    }
    return root;
  }

  private List<Integer> findAll(List<Integer> values) {
    return values.stream().map(this::find).toList();
  }
}
