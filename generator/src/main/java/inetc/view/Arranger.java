package inetc.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Lays out the nets of a run one after another, in layers. The agents that a step leaves alone stay
 * where they are, until that makes a picture much worse than a fresh one.
 *
 * <pre>
 * Forest ─▶ Layering ─▶ Placement ─▶ Routing ─▶ Columns
 * </pre>
 */
final class Arranger {
  // A picture is kept while its cost is within this factor, and this much, of a fresh one's.
  private static final double TOLERANCE = 1.3;
  private static final int SLACK = 36;

  /** A net is compared with a fresh picture once in as many steps as it has this many nodes. */
  private static final int NODES_PER_STEP = 40;

  /** The boxes of the last picture, without the two that then interacted. */
  private final Map<Integer, Box> earlier = new HashMap<>();

  private int firedRow = 1;
  private int firedColumn;
  private int[] heights = {};
  private List<Integer> cuts = List.of();
  private int unchecked;

  /** One side of a rule, with these free ports above and below it. */
  static Drawing ofRule(Picture side, List<Integer> upperPorts, List<Integer> lowerPorts) {
    Forest forest = new Forest(new Adjacency(side), upperPorts, lowerPorts);
    Routing routing = route(forest, Map.of(), 1, 0);
    return routing.draw(routing.channels.stream().mapToInt(Channel::height).toArray());
  }

  private static Routing route(Forest forest, Map<Integer, Box> earlier, int row, int column) {
    Layering.apply(forest, earlier, row);
    Placement.apply(forest, earlier, column);
    return new Routing(forest);
  }

  /** {@code next} are the agents that interact next, if any. */
  Drawing next(Adjacency net, List<Integer> next) {
    Routing routing = route(new Forest(net, List.of(), List.of()), earlier, firedRow, firedColumn);
    if (!earlier.isEmpty() && ++unchecked > net.picture.nodes().size() / NODES_PER_STEP) {
      unchecked = 0;
      Routing fresh = route(new Forest(net, List.of(), List.of()), Map.of(), 1, 0);
      // The last picture of a run is looked at longest.
      if (next.isEmpty() || routing.cost() > TOLERANCE * fresh.cost() + SLACK) {
        routing = fresh;
        heights = new int[0];
      }
    }
    int[] old = heights;
    heights = routing.channels.stream().mapToInt(Channel::height).toArray();
    for (int i = 0; i < Math.min(old.length, heights.length); i++) {
      heights[i] = Math.max(old[i], heights[i]);
    }
    Columns columns = new Columns(routing, heights, next);
    cuts = columns.choose(cuts);
    Drawing drawing = columns.fold(cuts);
    remember(routing.forest, next);
    return drawing;
  }

  private void remember(Forest forest, List<Integer> next) {
    earlier.clear();
    if (next.isEmpty()) {
      heights = new int[0];
      cuts = List.of();
    } else {
      forest.boxes.forEach(box -> earlier.put(box.node.id(), box));
      next.forEach(earlier::remove);
    }
    firedRow = next.stream().mapToInt(id -> forest.box(id).row).min().orElse(1);
    firedColumn = next.isEmpty() ? 0 : forest.box(next.get(0)).x;
  }
}
