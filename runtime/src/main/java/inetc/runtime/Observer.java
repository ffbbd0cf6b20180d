package inetc.runtime;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;

/**
 * Sees a program's nets after every interaction. They are then reduced in <em>rounds</em>: first
 * all the pairs that are active, and then those that this has made. The class must come from {@code
 * inc --trace} or {@code --no-direct-calls}.
 */
public abstract class Observer {
  /**
   * A net between two interactions.
   *
   * @param rule the number of the rule that has just fired, or -1 if the net is new or has grown
   * @param endsRound whether the next pair belongs to a further round
   * @param free what hangs from each free port; the root has the empty name
   * @param pairs two agents for each active pair, the next one first
   */
  public record State(int rule, boolean endsRound, Map<String, Port> free, List<Port> pairs) {}

  @Nullable Evaluation evaluation;

  protected Observer() {}

  /** Does all that the program does. Throws what {@link Program#evaluate} does. */
  protected final void observe(Program program, Limits limits) {
    Evaluation observed = new Evaluation(program, new Signature(program), limits, true, null);
    observed.attach(this);
    for (String result = observed.next(); result != null; result = observed.next()) {
      printed(result);
    }
  }

  protected abstract void see(State state);

  /** Is given each result of {@link #observe}. */
  protected void printed(String result) {}

  protected final String nameOf(Port agent) {
    return requireNonNull(evaluation).signature.agentName(agent.tag);
  }

  /** The auxiliary ports of an agent. The second principal port of an Amb is not among them. */
  protected static List<Port> portsOf(Port agent) {
    return List.of(agent.ports());
  }

  /** An agent's name and attributes, as in <code>Int{7}</code>. A large tree is left out. */
  protected final String labelOf(Port agent) {
    StringBuilder label = new StringBuilder(nameOf(agent));
    String separator = "{";
    for (Object attribute : agent.attributes()) {
      label.append(separator);
      if (attribute instanceof Tree tree) {
        label.append(size(tree, 8) < 0 ? "…" : requireNonNull(evaluation).print(tree));
      } else {
        label.append(attribute);
      }
      separator = ", ";
    }
    return label.append(separator.equals("{") ? "" : "}").toString();
  }

  /** What is left of {@code budget} after a unit for each node; negative if that is too little. */
  private static int size(Tree tree, int budget) {
    int left = budget - 1;
    for (int i = 0; i < tree.size() && left >= 0; i++) {
      left = size(tree.child(i), left);
    }
    return left;
  }
}
