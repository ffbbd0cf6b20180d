package inetc.view;

import inetc.view.Picture.Edge;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives each box a row, so that wires lead downwards wherever no cycle forbids it. */
final class Layering {
  /** {@code lower} is to be at least {@code rows} below. */
  private record Need(Box lower, int rows) {}

  private final Map<Box, List<Need>> needs = new HashMap<>();
  private final Set<Box> visited = new HashSet<>();
  private final Set<Box> open = new HashSet<>();
  private final Set<Box> held = new HashSet<>();

  /** Each box comes before those that have to be below it. */
  private final Deque<Box> order = new ArrayDeque<>();

  private Layering() {}

  /**
   * The boxes of {@code earlier} keep their rows unless they have to make room.
   *
   * @param start the row of a new part that hangs from nothing
   */
  static void apply(Forest forest, Map<Integer, Box> earlier, int start) {
    new Layering().assign(forest, earlier, start);
  }

  private void assign(Forest forest, Map<Integer, Box> earlier, int start) {
    Set<Box> firing = new HashSet<>();
    for (Box box : forest.boxes) {
      if (box.parent != null && box.parent.isOnTop(box.parentPort) && box.isOnTop(box.entry)) {
        needsOf(box.parent).add(new Need(box, 0));
      }
    }
    for (Edge edge : forest.net.picture.edges()) {
      Box a = forest.box(edge.first().node());
      Box b = forest.box(edge.second().node());
      boolean intoA = a.isOnTop(edge.first().port());
      if (intoA != b.isOnTop(edge.second().port())) {
        needsOf(intoA ? b : a).add(new Need(intoA ? a : b, 1));
        if (forest.net.isActive(edge)) {
          firing.add(intoA ? b : a);
        }
      }
    }
    forest.boxes.forEach(this::visit);
    for (Box box : order) {
      Box old = earlier.get(box.node.id());
      box.row =
          box.isFree() && !box.up ? 0 : old != null ? old.row : held.contains(box) ? 1 : start;
    }
    for (Box box : order) {
      needsOf(box)
          .forEach(need -> need.lower().row = Math.max(need.lower().row, box.row + need.rows()));
    }
    int last =
        forest.boxes.stream()
            .filter(b -> !forest.below.contains(b))
            .mapToInt(b -> b.row)
            .max()
            .orElse(0);
    forest.below.forEach(port -> port.row = last + 1);
    // What nothing holds up comes down to what it holds, and so does the upper half of a pair.
    for (Iterator<Box> upwards = order.descendingIterator(); upwards.hasNext(); ) {
      Box box = upwards.next();
      if (!box.isFree()
          && !earlier.containsKey(box.node.id())
          && (firing.contains(box) || !held.contains(box))) {
        box.row =
            needsOf(box).stream().mapToInt(n -> n.lower().row - n.rows()).min().orElse(box.row);
      }
    }
  }

  private List<Need> needsOf(Box box) {
    return needs.computeIfAbsent(box, unused -> new ArrayList<>());
  }

  /** Drops the needs that would close a cycle. */
  private void visit(Box box) {
    if (visited.add(box)) {
      open.add(box);
      needsOf(box).removeIf(need -> open.contains(need.lower()));
      for (Need need : needsOf(box)) {
        held.add(need.lower());
        visit(need.lower());
      }
      open.remove(box);
      order.push(box);
    }
  }
}
