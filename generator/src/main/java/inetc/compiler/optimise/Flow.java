package inetc.compiler.optimise;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;

/** A growing set of agents, by number, which passes its members on to other sets. */
final class Flow {
  /** Holds the sets that have members to pass on. */
  static final class Solver {
    private final Deque<Flow> changed = new ArrayDeque<>();

    Flow newFlow() {
      return new Flow(this);
    }

    void propagate() {
      while (!changed.isEmpty()) {
        Flow flow = changed.remove();
        flow.queued = false;
        flow.targets.forEach(target -> target.addAll(flow.members));
      }
    }
  }

  private final Solver solver;
  private final BitSet members = new BitSet();
  private final Set<Flow> targets = new LinkedHashSet<>();
  private boolean queued;

  private Flow(Solver solver) {
    this.solver = solver;
  }

  BitSet members() {
    return members;
  }

  void add(int member) {
    BitSet one = new BitSet();
    one.set(member);
    addAll(one);
  }

  void into(Flow target) {
    if (targets.add(target)) {
      target.addAll(members);
    }
  }

  private void addAll(BitSet more) {
    int before = members.cardinality();
    members.or(more);
    if (!queued && members.cardinality() > before) {
      queued = true;
      solver.changed.add(this);
    }
  }
}
