package inetc.view;

import inetc.runtime.AmbAgent;
import inetc.runtime.LimitException;
import inetc.runtime.Limits;
import inetc.runtime.Observer;
import inetc.runtime.Port;
import inetc.runtime.Program;
import inetc.runtime.ReductionException;
import inetc.runtime.Wire;
import inetc.view.Picture.Edge;
import inetc.view.Picture.End;
import inetc.view.Picture.Kind;
import inetc.view.Picture.Node;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The steps of a generated program, as changes to a picture. */
final class Recording extends Observer {
  private static final int MAX_AGENTS = 5000;
  private static final Duration MAX_TIME = Duration.ofSeconds(60);
  private static final int MAX_TEXT = 4000;

  /**
   * What changed, and what is printed afterwards.
   *
   * @param rule that made the change; -1 if the program has started or added a net
   * @param next the two agents that interact next, if any
   */
  record Frame(
      int rule,
      boolean endsRound,
      Picture added,
      Picture removed,
      List<Integer> next,
      int pairs,
      List<String> printed) {}

  /** A port that is still to be followed, and the end that holds it. */
  private record Pending(Port port, End holder, Identities.Place place) {}

  final List<Frame> frames = new ArrayList<>();

  /** Why it ends before the program does; empty if it does not. */
  String ending = "";

  private final Identities identities = new Identities();
  private Set<Node> shownNodes = Set.of();
  private Set<Edge> shownEdges = Set.of();

  // The picture that is being made.
  private final List<Node> nodes = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();
  private final Deque<Pending> pending = new ArrayDeque<>();
  private final IdentityHashMap<Port, End> halves = new IdentityHashMap<>();

  Recording(Program program, int steps) {
    try {
      observe(program, Limits.none().withInteractions(steps).withTimeout(MAX_TIME));
    } catch (LimitException e) {
      long made = frames.stream().filter(frame -> frame.rule() >= 0).count();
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
    if (!frames.isEmpty()) {
      frames.get(frames.size() - 1).printed().add(shortened(result, MAX_TEXT));
    }
  }

  static String shortened(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length - 1)) + "…";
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
                      0);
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
            first - 1 + ports.size());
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
      Object thing, Identities.Place place, Kind kind, String name, String label, int ports) {
    if (nodes.size() >= MAX_AGENTS) {
      throw new LimitException("a net has over " + MAX_AGENTS + " agents");
    }
    identities.add(thing, place);
    nodes.add(new Node(nodes.size(), kind, name, shortened(label, 60), ports));
    return new End(nodes.size() - 1, 0);
  }

  /** Gives the nodes their lasting numbers, and keeps what differs from the last picture. */
  private void record(State state, List<Integer> next) {
    int[] ids = identities.finish();
    Set<Node> newNodes = new LinkedHashSet<>();
    nodes.forEach(
        n -> newNodes.add(new Node(ids[n.id()], n.kind(), n.name(), n.label(), n.ports())));
    Set<Edge> newEdges = new LinkedHashSet<>();
    for (Edge e : edges) {
      newEdges.add(
          Edge.of(
              new End(ids[e.first().node()], e.first().port()),
              new End(ids[e.second().node()], e.second().port())));
    }
    frames.add(
        new Frame(
            state.rule(),
            state.endsRound(),
            new Picture(without(newNodes, shownNodes), without(newEdges, shownEdges)),
            new Picture(without(shownNodes, newNodes), without(shownEdges, newEdges)),
            next.stream().map(index -> ids[index]).toList(),
            state.pairs().size() / 2,
            new ArrayList<>()));
    shownNodes = newNodes;
    shownEdges = newEdges;
  }

  private static <T> List<T> without(Collection<T> all, Set<T> some) {
    return all.stream().filter(item -> !some.contains(item)).toList();
  }
}
