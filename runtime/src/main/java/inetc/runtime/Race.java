package inetc.runtime;

import static java.util.Objects.requireNonNull;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Lets several nets take turns on this thread until one is finished. A net that fails, or reaches
 * the limit on interactions, drops out.
 *
 * <p>The first net is the favourite. The others cannot take its memory: each has a bound, and
 * between their turns the collector may discard them. They then start again when some net drops
 * out.
 */
final class Race {
  /** The favourite's first turn. Most runs end in it, and never load the classes of a rival. */
  private static final long HEAD_START_NANOS = 20_000_000;

  /** A rival's first turn, whatever its weight. One that is far ahead needs no second. */
  private static final int TRIAL_BATCHES = 32;

  /** What that turn is charged besides, for the compiling that it causes in the background. */
  private static final long WARM_UP_NANOS = 60_000_000;

  /** A favourite that builds so many parts of the result in a batch cannot be far behind. */
  private static final int HEADWAY_PER_BATCH = Meter.BATCH / 256;

  /** What the others' shares are then divided by; also the least share of the heap. */
  private static final int OUTSIDER = 16;

  /** A short run is over in its first turn, whatever the clock does. */
  private static final int MIN_BATCHES = 16;

  /** Turns grow with the race, so that each net is charged mostly for its own collections. */
  private static final int ROUNDS_PER_ELAPSED = 4;

  private static final class Entrant {
    final Action.Rival rival;
    final int net;
    final Meter meter;

    /** The bytes that it may hold before it is discarded. */
    final long bound;

    @Nullable SoftReference<Machine> paused;

    /** The time that it has had, divided by its share. */
    double charged;

    Entrant(Action.Rival rival, int net, Meter whole, long bound) {
      this.rival = rival;
      this.net = net;
      this.bound = bound;
      this.meter =
          bound < whole.limits.memory()
              ? whole.branch(whole.limits.withMemory(bound))
              : whole.branch();
    }
  }

  private final Evaluation evaluation;
  private final @Nullable Arguments arguments;
  private final Meter meter;
  private final List<Entrant> running = new ArrayList<>();
  private final List<Entrant> discarded = new ArrayList<>();
  private final Entrant favourite;
  private double totalWeight;
  private final long started = System.nanoTime();

  /** Keeps the favourite's net from the collector. */
  private @Nullable Machine held;

  /** Whether the favourite made headway in its last turn. */
  private boolean gaining;

  private @Nullable RuntimeException failure;

  Race(
      Evaluation evaluation,
      List<Action.Rival> rivals,
      int firstNet,
      @Nullable Arguments arguments) {
    this.evaluation = evaluation;
    this.arguments = arguments;
    this.meter = evaluation.meter;
    for (Action.Rival rival : rivals) {
      totalWeight += rival.weight();
    }
    favourite = new Entrant(rivals.get(0), firstNet, meter, Long.MAX_VALUE);
    running.add(favourite);
    for (Action.Rival rival : rivals.subList(1, rivals.size())) {
      double share = Math.max(rival.weight() / totalWeight, 1.0 / OUTSIDER);
      Entrant entrant =
          new Entrant(
              rival,
              firstNet + running.size(),
              meter,
              (long) (share * Runtime.getRuntime().maxMemory()));
      entrant.charged = HEAD_START_NANOS * totalWeight / favourite.rival.weight();
      running.add(entrant);
    }
  }

  /** Returns the winner's result. If all drop out, the favourite's interactions are what counts. */
  Tree run() {
    Entrant counted = favourite;
    try {
      while (!running.isEmpty()) {
        Entrant next = running.get(0);
        for (Entrant entrant : running) {
          next = entrant.charged < next.charged ? entrant : next;
        }
        Tree result = turn(next);
        if (result != null) {
          counted = next;
          meter.noteWinner(next.rival.name());
          return result;
        }
        meter.checkClock();
      }
      throw requireNonNull(failure);
    } finally {
      meter.merge(counted.meter);
    }
  }

  private @Nullable Tree turn(Entrant entrant) {
    long start = System.nanoTime();
    double share = entrant.rival.weight() / totalWeight;
    boolean trial = entrant != favourite && entrant.paused == null;
    try {
      Port root =
          trial
              ? resume(entrant, TRIAL_BATCHES, start)
              : resume(entrant, MIN_BATCHES, start + lengthOfTurn(entrant, share, start - started));
      return root == null ? null : evaluation.read(root);
    } catch (ArithmeticException | ReductionException | LimitException e) {
      if (entrant.bound < meter.limits.memory()
          && Objects.equals(e.getMessage(), LimitException.atMemory(entrant.bound).getMessage())) {
        discard(entrant);
      } else {
        dropOut(entrant, e);
      }
    } catch (OutOfMemoryError e) {
      if (entrant != favourite && held != null) {
        discard(entrant);
      } else {
        held = null;
        dropOut(entrant, LimitException.outOfMemory());
      }
    } finally {
      long spent = System.nanoTime() - start + (trial ? WARM_UP_NANOS : 0);
      entrant.charged += spent / share / (gaining && entrant == favourite ? OUTSIDER : 1);
    }
    return null;
  }

  /** The end of a turn costs compiled code and a deep stack, so each lasts until another is due. */
  private long lengthOfTurn(Entrant entrant, double share, long elapsed) {
    double lead = Double.MAX_VALUE;
    for (Entrant other : running) {
      lead = other == entrant ? lead : Math.min(lead, other.charged - entrant.charged);
    }
    double length = share * (lead + (double) elapsed / ROUNDS_PER_ELAPSED);
    if (gaining) {
      // The headway may end, and only the end of a turn shows that.
      return (long)
          (entrant == favourite
              ? Math.min(length * OUTSIDER, (double) elapsed * OUTSIDER)
              : length / OUTSIDER);
    }
    return (long) Math.min(length, Long.MAX_VALUE / 2.0);
  }

  private @Nullable Port resume(Entrant entrant, int batches, long deadline) {
    meter.turn = entrant.meter;
    Machine machine;
    if (entrant.paused == null) {
      machine = evaluation.newMachine(entrant.meter, arguments);
      if (running.size() == 1 && discarded.isEmpty()) {
        return machine.reduce(entrant.net);
      }
      entrant.paused = new SoftReference<>(machine);
    } else {
      machine = entrant.paused.get();
    }
    if (machine == null) {
      discard(entrant);
      return null;
    } else if (entrant != favourite) {
      return machine.takeTurn(entrant.net, batches, deadline);
    }
    held = machine;
    int before = machine.batches;
    machine.headway = 0;
    Port root = machine.takeTurn(entrant.net, batches, deadline);
    gaining = machine.headway >= (long) HEADWAY_PER_BATCH * (machine.batches - before);
    return root;
  }

  private void discard(Entrant entrant) {
    running.remove(entrant);
    discarded.add(entrant);
    entrant.paused = null;
    if (running.isEmpty()) {
      restartDiscarded();
    }
  }

  /** A limit is the better explanation, since with more the net might have finished. */
  private void dropOut(Entrant entrant, RuntimeException cause) {
    running.remove(entrant);
    entrant.paused = null;
    if (entrant == favourite) {
      held = null;
      gaining = false;
    }
    if (failure == null
        || (cause instanceof LimitException && !(failure instanceof LimitException))) {
      failure = cause;
    }
    restartDiscarded();
  }

  private void restartDiscarded() {
    for (Entrant entrant : discarded) {
      running.add(new Entrant(entrant.rival, entrant.net, meter, Long.MAX_VALUE));
    }
    discarded.clear();
  }
}
