package inetc.view;

import inetc.runtime.AmbAgent;
import inetc.runtime.LimitException;
import inetc.runtime.Limits;
import inetc.runtime.Observer;
import inetc.runtime.Port;
import inetc.runtime.Program;
import inetc.runtime.ReductionException;
import inetc.runtime.Tree;
import inetc.runtime.Wire;
import inetc.view.Picture.Edge;
import inetc.view.Picture.End;
import inetc.view.Picture.Kind;
import inetc.view.Picture.Node;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Runs a generated program, and hands on the net and its term after each step. */
final class Recording extends Observer {
  private static final int MAX_AGENTS = 5000;
  private static final Duration MAX_TIME = Duration.ofSeconds(60);
  private static final int MAX_TEXT = 4000;

  private static final int MAX_TERM = 1500;
  private static final int MAX_ATTRIBUTE = 24;

  /**
   * A net between two interactions.
   *
   * @param number how many interactions there have been
   * @param rule that led here; -1 if the program has started or added a net
   * @param next the two agents that interact next, if any
   * @param printed what is printed before the next step, which is added later
   */
  record Step(
      int number,
      int rule,
      boolean endsRound,
      Adjacency net,
      List<Integer> next,
      int pairs,
      Reading.Text term,
      List<String> printed) {}

  /** A port that is still to be followed, and the end that holds it. */
  private record Pending(Port port, End holder, Identities.Place place) {}

  /** Why it ends before the program does; empty if it does not. */
  String ending = "";

  private final Identities identities = new Identities();
  private final Glossary glossary;
  private final Labels labels;
  private final Consumer<Step> viewer;
  private List<String> printed = new ArrayList<>();
  private int made;

  // The picture that is being made.
  private final List<Node> nodes = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();
  private final Deque<Pending> pending = new ArrayDeque<>();
  private final IdentityHashMap<Port, End> halves = new IdentityHashMap<>();

  Recording(Program program, int steps, Glossary glossary, Labels labels, Consumer<Step> viewer) {
    this.glossary = glossary;
    this.labels = labels;
    this.viewer = viewer;
    try {
      observe(program, Limits.none().withInteractions(steps).withTimeout(MAX_TIME));
    } catch (LimitException e) {

      ending =
          "The run was cut after "
              + made
              + " steps"
              + (made == steps
                  ? "; inc --steps sets how many are recorded."
                  : ": " + e.getMessage() + ".");
    } catch (ReductionException e) {
      ending = "The run failed: " + e.getMessage();
    }
  }

  @Override
  protected void printed(String result) {
    printed.add(Lettering.shortened(result, MAX_TEXT));
  }

  @Override
  protected boolean isTaken(String name) {
    return glossary.isTaken(name);
  }

  @Override
  protected String textOf(Tree tree, Port agent, int attribute) {
    boolean context = glossary.isContext(nameOf(agent), attribute);
    String term = Reading.ofTree(tree, context, glossary, this::symbolName, MAX_ATTRIBUTE);
    return term.isEmpty() ? super.textOf(tree, agent, attribute) : term;
  }

  @Override
  protected void see(State state) {
    nodes.clear();
    edges.clear();
    halves.clear();
    List<Integer> next = new ArrayList<>();
    state
        .free()
        .forEach(
            (name, port) -> {
              Identities.Place place = new Identities.Place(name, 0);
              End free =
                  add(
                      identities.forName(name),
                      place,
                      Kind.FREE,
                      name,
                      name.isEmpty() ? "result" : name,
                      0,
                      List.of());
              pending.add(new Pending(port, free, place));
            });
    for (int i = 0; i < state.pairs().size(); i += 2) {
      Port left = state.pairs().get(i);
      Port right = state.pairs().get(i + 1);
      Edge pair =
          new Edge(
              principal(left, new Identities.Place(right, 0)),
              principal(right, new Identities.Place(left, 0)));
      edges.add(pair);
      if (i == 0) {
        next.addAll(List.of(pair.first().node(), pair.second().node()));
      }
    }
    while (!pending.isEmpty()) {
      follow(pending.remove());
    }
    record(state, next);
  }

  private void follow(Pending end) {
    Port port = end.port().resolve();
    if (port.tag() != Wire.TAG) {
      edges.add(new Edge(end.holder(), principal(port, end.place())));
    } else if (halves.containsKey(port)) {
      edges.add(new Edge(halves.remove(port), end.holder()));
    } else {
      halves.put(port, end.holder());
    }
  }

  /** An Amb is met twice, once for each principal port. */
  private End principal(Port agent, Identities.Place place) {
    End other = halves.remove(agent);
    if (other != null) {
      return other;
    }
    int first = agent instanceof AmbAgent ? 2 : 1;
    List<Port> ports = portsOf(agent);
    End end =
        add(
            agent,
            place,
            first == 2 ? Kind.AMB : Kind.AGENT,
            nameOf(agent),
            labelOf(agent),
            first - 1 + ports.size(),
            attributesOf(agent));
    if (first == 2) {
      halves.put(agent, new End(end.node(), 1));
    }
    for (int i = 0; i < ports.size(); i++) {
      pending.add(
          new Pending(
              ports.get(i),
              new End(end.node(), first + i),
              new Identities.Place(agent, first + i)));
    }
    return end;
  }

  private End add(
      Object thing,
      Identities.Place place,
      Kind kind,
      String name,
      String label,
      int ports,
      List<Object> attributes) {
    if (nodes.size() >= MAX_AGENTS) {
      throw new LimitException("a net has over " + MAX_AGENTS + " agents");
    }
    identities.add(thing, place);
    nodes.add(
        new Node(nodes.size(), kind, name, Lettering.shortened(label, 40), ports, attributes));
    return new End(nodes.size() - 1, 0);
  }

  /** Gives the nodes their lasting numbers. */
  private void record(State state, List<Integer> firing) {
    int[] ids = identities.finish();
    UnaryOperator<End> renamed = end -> new End(ids[end.node()], end.port());
    Adjacency net =
        new Adjacency(
            new Picture(
                nodes.stream().map(n -> labels.apply(n.with(ids[n.id()], n.label()))).toList(),
                edges.stream()
                    .map(e -> Edge.of(renamed.apply(e.first()), renamed.apply(e.second())))
                    .toList()));
    List<Integer> next = firing.stream().map(index -> ids[index]).toList();
    int number = state.rule() < 0 ? made : made + 1;
    printed = new ArrayList<>();
    viewer.accept(
        new Step(
            number,
            state.rule(),
            state.endsRound(),
            net,
            next,
            state.pairs().size() / 2,
            Reading.ofNet(net, next, glossary, this::symbolName, MAX_TERM),
            printed));
    made = number;
  }
}
