package inetc.view;

import inetc.view.Drawing.Point;
import inetc.view.Drawing.Route;
import inetc.view.Drawing.Spot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Breaks a tall, thin drawing into columns, as a newspaper does. A cut is a channel's number. */
final class Columns {
  /** The largest drawing that a laptop's window shows at a size that can be read. */
  private static final double WIDTH = 1240;

  private static final double HEIGHT = 840;
  private static final int LEAST_ROWS = 8;
  private static final int MOST_WIRES_CUT = 3;

  /** How much larger other cuts must make the picture to be worth the change. */
  private static final double GAIN = 1.15;

  private static final int GUTTER = 2 * Box.CELL;

  private final Drawing drawing;
  private final int[] tops;
  private final int[] inflow;

  /** The extent of each channel with the row below it. */
  private final int[] left;

  private final int[] right;

  /** The channels between the two agents that interact next. */
  private final BitSet forbidden = new BitSet();

  Columns(Routing routing, int[] heights, List<Integer> next) {
    drawing = routing.draw(heights);
    tops = Routing.tops(heights);
    inflow = routing.channels.stream().mapToInt(Channel::inflow).toArray();
    left = new int[tops.length];
    right = new int[tops.length];
    Arrays.fill(left, Integer.MAX_VALUE / 2);
    Arrays.fill(right, Integer.MIN_VALUE / 2);
    drawing
        .spots()
        .forEach(spot -> cover(band(spot.middle(), tops), spot.middle().x(), spot.half()));
    for (Route route : drawing.routes()) {
      for (int i = 1; i < route.points().size(); i++) {
        int from = band(route.points().get(i - 1), tops);
        int to = band(route.points().get(i), tops);
        for (int band = Math.min(from, to); band <= Math.max(from, to); band++) {
          cover(band, route.points().get(i).x(), 0);
        }
      }
    }
    int[] rows = next.stream().mapToInt(id -> routing.forest.box(id).row).sorted().toArray();
    if (rows.length == 2) {
      forbidden.set(rows[0] + 1, rows[1] + 1);
    }
  }

  /** The index of the last of {@code starts} that is above a point. */
  private static int band(Point point, int[] starts) {
    int found = Arrays.binarySearch(starts, point.y());
    return (found < 0 ? -found - 1 : found) - 1;
  }

  private void cover(int band, int x, int half) {
    left[band] = Math.min(left[band], x - half);
    right[band] = Math.max(right[band], x + half);
  }

  /** The cuts that fill a window best; those of the last picture if they are nearly as good. */
  List<Integer> choose(List<Integer> earlier) {
    List<Integer> best = List.of();
    if (scale(best) * (earlier.isEmpty() ? GAIN : 1) >= 1) {
      return best;
    }
    for (int rows = tops.length * 3 / 4; rows >= LEAST_ROWS; rows -= 1 + rows / 8) {
      List<Integer> cuts = every(rows);
      best = scale(cuts) > scale(best) * (best.isEmpty() ? GAIN : 1.02) ? cuts : best;
    }
    List<Integer> kept =
        earlier.stream().map(forbidden::nextClearBit).filter(this::canCut).distinct().toList();
    return scale(kept) * GAIN > scale(best) ? kept : best;
  }

  private boolean canCut(int channel) {
    return channel < tops.length - 2
        && !forbidden.get(channel)
        && inflow[channel] <= MOST_WIRES_CUT;
  }

  private List<Integer> every(int rows) {
    List<Integer> cuts = new ArrayList<>();
    for (int channel = rows; channel < tops.length; channel++) {
      if (canCut(channel)) {
        cuts.add(channel);
        channel += rows - 1;
      }
    }
    return cuts;
  }

  /** A column's first channel, and after the last column the end. */
  private int start(List<Integer> cuts, int column) {
    return column == 0 ? 0 : column > cuts.size() ? tops.length : cuts.get(column - 1);
  }

  private int leftOf(List<Integer> cuts, int column) {
    return Arrays.stream(left, start(cuts, column), start(cuts, column + 1)).min().orElse(0);
  }

  private int widthOf(List<Integer> cuts, int column) {
    int end = Arrays.stream(right, start(cuts, column), start(cuts, column + 1)).max().orElse(0);
    return Math.max(0, end - leftOf(cuts, column));
  }

  private int gutter(int cut) {
    return 2 * GUTTER + Box.CELL * inflow[cut];
  }

  private double scale(List<Integer> cuts) {
    int width = cuts.stream().mapToInt(this::gutter).sum();
    int height = 0;
    for (int column = 0; column <= cuts.size(); column++) {
      width += widthOf(cuts, column);
      int end = Math.min(tops.length - 1, start(cuts, column + 1));
      height = Math.max(height, tops[end] - tops[start(cuts, column)]);
    }
    return Math.min(WIDTH / width, HEIGHT / height);
  }

  /** A wire that is cut goes up through the gutter. Those of one cut stay side by side. */
  Drawing fold(List<Integer> cuts) {
    if (cuts.isEmpty()) {
      return drawing;
    }
    int[] starts = IntStream.rangeClosed(0, cuts.size()).map(c -> tops[start(cuts, c)]).toArray();
    Point[] shifts = new Point[starts.length];
    int[] ends = new int[starts.length];
    for (int column = 0; column < starts.length; column++) {
      int x = column == 0 ? leftOf(cuts, 0) : ends[column - 1] + gutter(cuts.get(column - 1));
      shifts[column] = new Point(x - leftOf(cuts, column), column == 0 ? 0 : -starts[column]);
      ends[column] = x + widthOf(cuts, column);
    }
    UnaryOperator<Point> moved =
        p -> p.plus(shifts[band(p, starts)].x(), shifts[band(p, starts)].y());
    List<NavigableSet<Integer>> cut = columnsCut(starts);
    List<Route> routes = new ArrayList<>();
    for (Route route : drawing.routes()) {
      List<Point> points = new ArrayList<>();
      Point last = route.points().get(0);
      for (Point point : route.points()) {
        int from = band(last, starts);
        int to = band(point, starts);
        List<Point> detour = new ArrayList<>();
        for (int column = Math.min(from, to); column < Math.max(from, to); column++) {
          int rank = cut.get(column).tailSet(point.x(), false).size();
          int bottom = starts[column + 1] + shifts[column].y() + Box.CELL * (rank + 1);
          int top = -Box.CELL * (cut.get(column).size() - rank - 1);
          int gutter = ends[column] + GUTTER + Box.CELL * rank;
          detour.add(new Point(point.x() + shifts[column].x(), bottom));
          detour.add(new Point(gutter, bottom));
          detour.add(new Point(gutter, top));
          detour.add(new Point(point.x() + shifts[column + 1].x(), top));
        }
        if (from > to) {
          Collections.reverse(detour);
        }
        points.addAll(detour);
        points.add(moved.apply(point));
        last = point;
      }
      routes.add(new Route(route.edge(), route.active(), points));
    }
    return new Drawing(
        drawing.spots().stream()
            .map(s -> new Spot(s.node(), s.up(), s.active(), moved.apply(s.middle())))
            .toList(),
        routes);
  }

  /** For each column, where wires leave it at the bottom. */
  private List<NavigableSet<Integer>> columnsCut(int[] starts) {
    List<NavigableSet<Integer>> cut =
        Stream.<NavigableSet<Integer>>generate(TreeSet::new).limit(starts.length).toList();
    for (Route route : drawing.routes()) {
      for (int i = 1; i < route.points().size(); i++) {
        int from = band(route.points().get(i - 1), starts);
        int to = band(route.points().get(i), starts);
        for (int column = Math.min(from, to); column < Math.max(from, to); column++) {
          cut.get(column).add(route.points().get(i).x());
        }
      }
    }
    return cut;
  }
}
