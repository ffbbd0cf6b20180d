package inetc.view;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the cells in which wires pass through rows: clear of every box, and of each other. */
final class Lanes {
  /** What a sideways move costs beside its length, in cells. */
  private static final int BEND = 6;

  private static final int WAYS_KEPT = 4;

  private record Way(int column, int cost, @Nullable Way before) {
    Way to(int next) {
      return new Way(next, cost + (next == column ? 0 : BEND + Math.abs(next - column)), this);
    }
  }

  private final List<BitSet> taken = new ArrayList<>();

  /** The column of bit 0, which no wire can reach. */
  private final int origin;

  Lanes(List<Box> boxes, int rows, int wires) {
    origin = boxes.stream().mapToInt(box -> box.x - box.half).min().orElse(0) - wires - 2;
    for (int row = 0; row < rows; row++) {
      taken.add(new BitSet());
    }
    boxes.forEach(b -> taken.get(b.row).set(b.x - b.half - origin, b.x + b.half + 1 - origin));
  }

  /** Takes a cell in each row from {@code top} to before {@code bottom}, between two columns. */
  int[] take(int top, int bottom, int from, int to) {
    List<Way> ways = List.of(new Way(from, 0, null));
    for (int row = top; row < bottom; row++) {
      BitSet cells = taken.get(row);
      Map<Integer, Way> best = new TreeMap<>();
      for (Way way : ways) {
        for (int wanted : new int[] {way.column() - origin, to - origin}) {
          for (int cell : new int[] {cells.nextClearBit(wanted), cells.previousClearBit(wanted)}) {
            best.merge(cell, way.to(cell + origin), (a, b) -> a.cost() <= b.cost() ? a : b);
          }
        }
      }
      ways = new ArrayList<>(best.values());
      ways.sort(comparingInt(way -> way.to(to).cost()));
      ways = ways.subList(0, Math.min(WAYS_KEPT, ways.size()));
    }
    int[] columns = new int[bottom - top];
    Way way = ways.get(0);
    for (int row = bottom - 1; row >= top; row--) {
      columns[row - top] = way.column();
      taken.get(row).set(way.column() - origin);
      way = Objects.requireNonNull(way.before());
    }
    return columns;
  }
}
