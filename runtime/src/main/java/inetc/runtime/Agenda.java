package inetc.runtime;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Chooses which active pairs of one net are reduced, in place of the machine's own order. A class
 * from {@code inc --fair} or {@code inc --weak} brings its subclass with it.
 *
 * <p>A list of pairs has two ports for each, and the innermost call is last.
 */
public abstract class Agenda {
  /** What a net may do before the agenda first sees it. */
  private static final int FIRST_TURN = 64;

  /** Less work than this does not pay for starting threads. */
  private static final int TEAM_TURN = 1 << 17;

  private boolean longTurn;
  private @Nullable Machine machine;

  private List<Port> left = new ArrayList<>();

  protected Agenda() {}

  /**
   * Takes the pairs of a new part of the net.
   *
   * @param roots the ports at which results are wanted from now on
   * @param free whether those are a script's free ports, and not the root of a run
   */
  protected abstract void add(List<Port> pairs, List<Port> roots, boolean free);

  /** Reduces for a while. False says that the results need nothing more. */
  protected abstract boolean advance();

  /** All the pairs that are waiting. */
  protected abstract List<Port> waiting();

  /** Lets {@link #reduce} make about so many more interactions. */
  protected final void allow(long interactions) {
    longTurn = interactions >= TEAM_TURN;
    requireNonNull(machine).meter.pauseAfter(interactions - 1);
  }

  /** Whether what was allowed is used up. */
  protected final boolean isSpent() {
    return requireNonNull(machine).meter.isPaused();
  }

  protected final int threads() {
    return requireNonNull(machine).meter.limits.threads();
  }

  /** The bytes that the net may take. */
  protected final long memory() {
    return Math.min(
        Runtime.getRuntime().maxMemory(), requireNonNull(machine).meter.limits.memory());
  }

  /** Reduces a pair and those that come of it, while that is allowed, and returns what is left. */
  protected final List<Port> reduce(Port a, Port b) {
    requireNonNull(machine).reduce(a, b, longTurn);
    return takeLeft();
  }

  /**
   * An agent's auxiliary ports. Their wires are shortened: at the silent side of a merge, they grow
   * by one for each member that the other side gives.
   */
  protected static Port[] portsOf(Port agent) {
    Port[] ports = agent.ports();
    for (Port port : ports) {
      Port end = port.resolve();
      if (end != port) {
        ((Wire) port).target = end;
      }
    }
    return ports;
  }

  /** The machine is about to build a net. */
  final void serve(Machine own) {
    machine = own;
    allow(FIRST_TURN);
  }

  /** It has built the net of a run, or a step of a script, which has no root. */
  final void begin(@Nullable Port root) {
    Map<String, Port> free = requireNonNull(machine).ports().all();
    add(takeLeft(), root == null ? List.copyOf(free.values()) : List.of(root), root == null);
  }

  /** Takes over what a thread has not got to. */
  final synchronized void keep(WorkStack work) {
    left.addAll(work.entries());
    while (work.size() > 0) {
      work.pop();
    }
  }

  private List<Port> takeLeft() {
    List<Port> pairs = left;
    left = new ArrayList<>();
    return pairs;
  }
}
