package inetc.view;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The gap between two rows, where wires move sideways. Each wire that does gets a track, which no
 * other uses along the same stretch.
 */
final class Channel {
  private static final int TRACK_DISTANCE = 9;
  private static final int LEAST_HEIGHT = 28;

  /** Where a wire enters or leaves a channel. No two wires have the same terminal. */
  record Terminal(int column, boolean top) {}

  /** A horizontal stretch. */
  record Stretch(int from, int to, int track) {
    boolean covers(int column) {
      return Math.min(from, to) < column && column < Math.max(from, to);
    }

    boolean touches(int a, int b) {
      return Math.min(from, to) <= Math.max(a, b) && Math.min(a, b) <= Math.max(from, to);
    }
  }

  /** A wire's way through the channel. */
  static final class Passage {
    final Terminal from;
    final Terminal to;

    /** From the upper terminal on; none if the wire is straight, and two for a dogleg. */
    final List<Stretch> stretches = new ArrayList<>();

    private boolean started;

    private Passage(Terminal from, Terminal to) {
      this.from = from;
      this.to = to;
    }

    private Terminal upper() {
      return from.top() ? from : to;
    }

    private Terminal lower() {
      return from.top() ? to : from;
    }

    /** From the top: cups from the inside out, then slopes, then caps from the outside in. */
    private int group() {
      return from.top() == to.top()
          ? (from.top() ? 0 : 3)
          : upper().column() < lower().column() ? 1 : 2;
    }

    private int rank() {
      int length = Math.abs(from.column() - to.column());
      return switch (group()) {
        case 0 -> length;
        case 1 -> -upper().column();
        case 2 -> upper().column();
        default -> -length;
      };
    }
  }

  private final List<Passage> passages = new ArrayList<>();
  private final Map<Terminal, Passage> owners = new HashMap<>();
  private final Set<Integer> doglegs = new HashSet<>();
  private final List<Stretch> laid = new ArrayList<>();
  private int tracks;

  Passage add(Terminal from, Terminal to) {
    Passage passage = new Passage(from, to);
    owners.put(from, passage);
    owners.put(to, passage);
    passages.add(passage);
    return passage;
  }

  void assignTracks() {
    passages.sort(comparingInt(Passage::group).thenComparingInt(Passage::rank));
    passages.stream().filter(p -> p.from.column() != p.to.column()).forEach(this::lay);
  }

  /** A wire that comes down a column must turn off above the one that leaves by it. */
  private void lay(Passage passage) {
    int from = passage.upper().column();
    int to = passage.lower().column();
    if (passage.started) {
      if (passage.stretches.isEmpty()) {
        // Each of some wires would have to be above the next, so this one changes its track.
        stretch(passage, from, freeColumn((from + to) / 2));
      }
      return;
    }
    passage.started = true;
    for (Terminal end : List.of(passage.from, passage.to)) {
      Passage over = end.top() ? null : owners.get(new Terminal(end.column(), true));
      if (over != null) {
        lay(over);
      }
    }
    stretch(passage, passage.stretches.isEmpty() ? from : passage.stretches.get(0).to(), to);
  }

  private int freeColumn(int near) {
    for (int tries = 0; ; tries++) {
      int column = near + (tries % 2 == 0 ? -tries / 2 : tries / 2 + 1);
      if (!owners.containsKey(new Terminal(column, true))
          && !owners.containsKey(new Terminal(column, false))
          && doglegs.add(column)) {
        return column;
      }
    }
  }

  private void stretch(Passage passage, int from, int to) {
    int track = 0;
    for (Stretch other : laid) {
      track = other.touches(from, to) ? Math.max(track, other.track() + 1) : track;
    }
    Stretch stretch = new Stretch(from, to, track);
    laid.add(stretch);
    passage.stretches.add(stretch);
    tracks = Math.max(tracks, track + 1);
  }

  /** The height that its tracks need, in pixels. */
  int height() {
    return Math.max(LEAST_HEIGHT, TRACK_DISTANCE * (tracks + 1));
  }

  /** How far down a stretch lies in a channel of some height. */
  int depth(Stretch stretch, int height) {
    return height * (stretch.track() + 1) / (tracks + 1);
  }

  /** How many wires come in from above. */
  int inflow() {
    return (int) owners.keySet().stream().filter(Terminal::top).count();
  }

  int crossings() {
    int count = 0;
    for (Passage passage : passages) {
      List<Stretch> own = passage.stretches;
      for (Stretch other : laid) {
        boolean first = other.covers(passage.upper().column());
        boolean second = other.covers(passage.lower().column());
        if (own.isEmpty()) {
          count += first ? 1 : 0;
        } else {
          count += first && passage.upper().top() == (other.track() < own.get(0).track()) ? 1 : 0;
          count +=
              second && passage.lower().top() == (other.track() < own.get(own.size() - 1).track())
                  ? 1
                  : 0;
        }
      }
    }
    return count;
  }
}
