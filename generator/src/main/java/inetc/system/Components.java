package inetc.system;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Finds the strongly connected components of a graph, by Tarjan's algorithm. */
public final class Components<T> {
  private static final int FINISHED = Integer.MAX_VALUE;

  /**
   * Nodes that lead to each other; {@code cyclic} unless it is one that does not lead to itself.
   */
  public record Component<T>(List<T> members, boolean cyclic) {}

  private final Function<T, List<T>> successors;
  private final Map<T, Integer> visited = new HashMap<>();
  private final List<T> open = new ArrayList<>();
  private final List<Component<T>> components = new ArrayList<>();

  private Components(Function<T, List<T>> successors) {
    this.successors = successors;
  }

  /** Each component comes after those that it leads to. */
  public static <T> List<Component<T>> of(Collection<T> nodes, Function<T, List<T>> successors) {
    Components<T> search = new Components<>(successors);
    nodes.forEach(search::visit);
    return List.copyOf(search.components);
  }

  /** Returns the lowest place in {@code open} that the node leads to. */
  private int visit(T node) {
    int place = open.size();
    Integer known = visited.putIfAbsent(node, place);
    if (known != null) {
      return known;
    }
    open.add(node);
    int lowest = FINISHED;
    for (T successor : successors.apply(node)) {
      lowest = Math.min(lowest, visit(successor));
    }
    if (lowest < place) {
      return lowest;
    }
    List<T> members = open.subList(place, open.size());
    members.forEach(member -> visited.put(member, FINISHED));
    components.add(new Component<>(List.copyOf(members), lowest == place));
    members.clear();
    return FINISHED;
  }
}
