package inetc.runtime;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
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

  private final IdentityHashMap<Tree, String> symbols = new IdentityHashMap<>();
  private int lastSymbol;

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

  /** The values of an agent's attributes. */
  protected static List<Object> attributesOf(Port agent) {
    return List.of(agent.attributes());
  }

  /** An agent's name and attributes, as in <code>Int{7}</code>. */
  protected final String labelOf(Port agent) {
    StringBuilder label = new StringBuilder(nameOf(agent));
    Object[] values = agent.attributes();
    for (int i = 0; i < values.length; i++) {
      label.append(i == 0 ? "{" : ", ");
      label.append(values[i] instanceof Tree tree ? textOf(tree, agent, i) : values[i]);
    }
    return label.append(values.length == 0 ? "" : "}").toString();
  }

  /** An agent's tree as its formats print it, but with lasting names. A large one is left out. */
  protected String textOf(Tree tree, Port agent, int attribute) {
    return size(tree, 8) < 0 ? "…" : requireNonNull(evaluation).print(named(tree));
  }

  private Tree named(Tree tree) {
    if (tree instanceof Tree.Symbol) {
      return Tree.leaf(symbolName(tree));
    } else if (tree.size() == 0) {
      return tree;
    }
    Tree[] fields = new Tree[tree.size()];
    for (int i = 0; i < fields.length; i++) {
      fields[i] = named(tree.child(i));
    }
    return Tree.node(tree.label(), fields);
  }

  /** The name that a symbol has throughout the run, and no other has: x1, x2 and so on. */
  protected final String symbolName(Tree symbol) {
    while (!symbols.containsKey(symbol)) {
      String name = "x" + ++lastSymbol;
      if (!isTaken(name)) {
        symbols.put(symbol, name);
      }
    }
    return symbols.get(symbol);
  }

  /** Whether a name means something else, so that no symbol may have it. */
  protected boolean isTaken(String name) {
    return false;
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
