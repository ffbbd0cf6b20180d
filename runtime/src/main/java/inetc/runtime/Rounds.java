package inetc.runtime;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reduces a machine's net for an {@link Observer}: one pair at a time, oldest first. */
final class Rounds {
  private final Machine machine;
  private final Observer observer;
  private final @Nullable Port root;
  private List<Port> round = new ArrayList<>();
  private List<Port> later = new ArrayList<>();

  Rounds(Machine machine, Observer observer, @Nullable Port root) {
    this.machine = machine;
    this.observer = observer;
    this.root = root;
  }

  void reduce() {
    show(-1);
    while (!round.isEmpty()) {
      machine.link(round.remove(0), round.remove(0), 0);
      show(machine.lastRule);
    }
  }

  private void show(int rule) {
    // Dropping a pair whose Amb has fired connects two ports, which may make another pair.
    do {
      later.addAll(machine.takePending());
      round = active(round);
      later = active(later);
    } while (!machine.pending().isEmpty());
    List<Port> pairs = new ArrayList<>(round);
    pairs.addAll(later);
    boolean endsRound = round.isEmpty();
    if (endsRound) {
      round = later;
      later = new ArrayList<>();
    }
    Map<String, Port> free = new LinkedHashMap<>(machine.ports().all());
    if (root != null) {
      free.put("", root);
    }
    observer.see(new Observer.State(rule, endsRound, free, pairs));
  }

  private List<Port> active(List<Port> pairs) {
    List<Port> active = new ArrayList<>();
    for (int i = 0; i < pairs.size(); i += 2) {
      if (!machine.join(pairs.get(i), pairs.get(i + 1))) {
        active.add(pairs.get(i).resolve());
        active.add(pairs.get(i + 1).resolve());
      }
    }
    return active;
  }
}
