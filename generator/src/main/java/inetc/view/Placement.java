package inetc.view;

import static java.util.Comparator.comparingInt;

import inetc.view.Picture.End;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives each box its place in its row. */
final class Placement {
  /** How much more a box of the last picture resists being pushed aside than a new one. */
  private static final int INERTIA = 1000;

  /** Boxes that touch, and the sums that give their best common position. */
  private record Block(int first, long weight, long moment) {
    int position() {
      return (int) Math.round((double) moment / weight);
    }
  }

  private Placement() {}

  /**
   * The boxes of {@code earlier} stay unless they have to make room. Each of the others is where a
   * tidy tree would have it, as seen from its parent.
   *
   * @param start the place of a new part that hangs from nothing
   */
  static void apply(Forest forest, Map<Integer, Box> earlier, int start) {
    sideBySide(forest.roots, 0);
    for (Box box : forest.boxes) {
      Box old = earlier.get(box.node.id());
      End far = forest.net.far(box.node.id(), 0);
      Box partner = far == null ? null : earlier.get(far.node());
      if (old != null) {
        box.x = old.x;
      } else if (!box.up
          && !box.isFree()
          && partner != null
          && partner.up
          && far != null
          && far.port() < partner.node.principals()) {
        // A new agent that is about to meet an old one stands right over it.
        box.x = partner.column(far.port()) - box.offset(0);
      } else if (box.parent != null) {
        box.x += box.parent.x;
      } else if (!earlier.isEmpty()) {
        box.x = start;
      }
    }
    facing(forest.above, forest);
    facing(forest.below, forest);
    Map<Integer, List<Box>> rows = new HashMap<>();
    forest.boxes.forEach(box -> rows.computeIfAbsent(box.row, row -> new ArrayList<>()).add(box));
    for (List<Box> row : rows.values()) {
      if (!row.get(0).isFree() || forest.above.size() + forest.below.size() == 0) {
        row.sort(comparingInt(box -> box.x));
      } else {
        row.sort(comparingInt(box -> box.node.id()));
      }
      separate(row, earlier);
    }
  }

  /** Sets the place of each descendant as seen from its parent, and returns what they all take. */
  private static Contour tidy(Box box) {
    List<Box> under = new ArrayList<>();
    List<Box> beside = new ArrayList<>();
    box.children.sort(comparingInt(child -> child.parentPort));
    box.children.forEach(child -> (box.isOnTop(child.parentPort) ? beside : under).add(child));
    Contour all = sideBySide(under, box.row + 1);
    if (!under.isEmpty()) {
      int middle = (misfit(under.get(0), box) + misfit(under.get(under.size() - 1), box)) / 2;
      under.forEach(child -> child.x -= middle);
      all.move(-middle);
    }
    all.add(box.row, -box.half, box.half);
    // What hangs from the top stands beside the box; the wires nest if outer ports come first.
    for (Box child : beside) {
      if (child.parentPort < box.entry) {
        Contour part = tidy(child);
        child.x = -part.clearance(all, box.half + Box.GAP + child.half);
        all.absorb(part, child.x);
      }
    }
    Collections.reverse(beside);
    for (Box child : beside) {
      if (child.parentPort > box.entry) {
        Contour part = tidy(child);
        child.x = all.clearance(part, box.half + Box.GAP + child.half);
        all.absorb(part, child.x);
      }
    }
    return all;
  }

  private static int misfit(Box child, Box parent) {
    return child.column(child.entry) - parent.offset(child.parentPort);
  }

  /** Packs trees from left to right, with room for their wires from the row {@code top} on. */
  private static Contour sideBySide(List<Box> trees, int top) {
    Contour all = new Contour();
    int least = 0;
    for (Box tree : trees) {
      Contour part = tidy(tree);
      for (int row = top; row < tree.row && tree.entry >= 0; row++) {
        part.add(row, tree.offset(tree.entry), tree.offset(tree.entry));
      }
      tree.x = all.clearance(part, least);
      all.absorb(part, tree.x);
      least = tree.x + Box.GAP;
    }
    return all;
  }

  /** Puts free ports in line with what they lead to. */
  private static void facing(List<Box> ports, Forest forest) {
    for (Box port : ports) {
      End far = forest.net.far(port.node.id(), 0);
      if (far != null && !forest.below.contains(forest.box(far.node()))) {
        port.x = forest.box(far.node()).column(far.port());
      }
    }
  }

  /** Moves boxes apart, in their order and as little as can be: isotonic regression. */
  private static void separate(List<Box> row, Map<Integer, Box> earlier) {
    int[] packed = new int[row.size()];
    Deque<Block> blocks = new ArrayDeque<>();
    for (int i = 0; i < row.size(); i++) {
      Box box = row.get(i);
      if (i > 0) {
        Box left = row.get(i - 1);
        packed[i] =
            packed[i - 1] + left.half + (left.isFree() && box.isFree() ? 0 : Box.GAP) + box.half;
      }
      long weight = earlier.containsKey(box.node.id()) ? INERTIA : 1;
      Block block = new Block(i, weight, weight * (box.x - packed[i]));
      while (!blocks.isEmpty() && blocks.element().position() > block.position()) {
        Block left = blocks.pop();
        block =
            new Block(left.first(), left.weight() + block.weight(), left.moment() + block.moment());
      }
      blocks.push(block);
    }
    int end = row.size();
    for (Block block : blocks) {
      for (int i = block.first(); i < end; i++) {
        row.get(i).x = block.position() + packed[i];
      }
      end = block.first();
    }
  }
}
