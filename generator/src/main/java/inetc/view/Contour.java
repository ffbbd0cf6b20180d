package inetc.view;

import java.util.HashMap;
import java.util.Map;

/** The leftmost and rightmost cell that some boxes take in each row, around an origin. */
final class Contour {
  private record Span(int left, int right) {}

  private Map<Integer, Span> spans = new HashMap<>();

  /** What has to be added to each span. */
  private int shift;

  void add(int row, int left, int right) {
    spans.merge(
        row,
        new Span(left - shift, right - shift),
        (a, b) -> new Span(Math.min(a.left(), b.left()), Math.max(a.right(), b.right())));
  }

  void move(int cells) {
    shift += cells;
  }

  /** How far {@code right} has to move to be clear of this; at least {@code least}. */
  int clearance(Contour right, int least) {
    int needed = least;
    for (int row : (spans.size() < right.spans.size() ? spans : right.spans).keySet()) {
      Span a = spans.get(row);
      Span b = right.spans.get(row);
      if (a != null && b != null) {
        needed = Math.max(needed, a.right() + shift + Box.GAP - b.left() - right.shift);
      }
    }
    return needed;
  }

  /** Takes in another, moved by so many cells. That one is spent, as the larger table is kept. */
  void absorb(Contour other, int cells) {
    Map<Integer, Span> smaller = other.spans;
    int by = other.shift + cells;
    if (smaller.size() > spans.size()) {
      smaller = spans;
      by = shift;
      spans = other.spans;
      shift = other.shift + cells;
    }
    for (Map.Entry<Integer, Span> entry : smaller.entrySet()) {
      add(entry.getKey(), entry.getValue().left() + by, entry.getValue().right() + by);
    }
  }
}
