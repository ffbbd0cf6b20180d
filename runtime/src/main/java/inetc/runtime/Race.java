package inetc.runtime;

import static java.util.Objects.requireNonNull;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;

/**
 * Lets several nets take turns on this thread until one is finished. A net that fails, or reaches
 * the limit on interactions, drops out.
 *
 * <p>The first net is the favourite. It never unwinds for the others, which would cost it compiled
 * code: they have their turns inside its calls. Nor can they take its memory: each has a bound, and
 * between their turns the collector may discard them. They then start again when some net drops
 * out.
 */
final class Race {
  /** What the favourite has to itself. Most runs end in it, and never load a rival's classes. */
  private static final long HEAD_START_NANOS = 50_000_000;

  /** How often the favourite looks whether another is due. */
  private static final long STRETCH_NANOS = 5_000_000;

  // A rival's first turn: so many batches, and this long, or its share of six times that. One that
  // is far ahead needs no second.
  private static final int TRIAL_BATCHES = 32;
  private static final long TRIAL_NANOS = 100_000_000;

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
    double charged = HEAD_START_NANOS;

    Entrant(Action.Rival rival, int net, Meter whole, long bound) {
      this.rival = rival;
      this.net = net;
      this.bound = bound;
      this.meter =
          bound < whole.limits.memory()
              ? whole.branch(whole.limits.withMemory(bound))
              : whole.branch();
      if (meter.census != null) {
        meter.census.exact = whole.census != null;
      }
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

  // When the favourite's stretch began, by the clock and by its batches.
  private long resumed = started;
  private int resumedBatch;

  /** Whose interactions count: the winner's or, if all drop out, the favourite's. */
  private Entrant counted;

  private @Nullable Tree result;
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
    for (Action.Rival rival : rivals) {
      double share = Math.max(rival.weight() / totalWeight, 1.0 / OUTSIDER);
      long bound =
          running.isEmpty() ? Long.MAX_VALUE : (long) (share * Runtime.getRuntime().maxMemory());
      running.add(new Entrant(rival, firstNet + running.size(), meter, bound));
    }
    favourite = running.get(0);
    favourite.charged -= HEAD_START_NANOS / share(favourite);
    counted = favourite;
  }

  /** Returns the winner's result. */
  Tree run() {
    try {
      while (result == null && !running.isEmpty()) {
        turn(next());
      }
    } catch (CancellationException e) {
      if (result == null) {
        throw e;
      }
    } finally {
      meter.merge(counted.meter);
    }
    if (result == null) {
      throw requireNonNull(failure);
    }
    meter.noteWinner(counted.rival.name());
    return result;
  }

  /**
   * Gives the nets that are due their turns, and returns when the favourite is to ask again. If one
   * of them wins, the favourite is cancelled.
   */
  long giveWay(Machine machine) {
    boolean gaining =
        machine.headway >= (long) HEADWAY_PER_BATCH * (machine.batches - resumedBatch);
    long spent = System.nanoTime() - resumed;
    favourite.charged += spent / share(favourite) / (gaining ? OUTSIDER : 1);
    for (Entrant next = next(); next != favourite; next = next()) {
      turn(next);
      if (result != null) {
        throw new CancellationException();
      }
    }
    meter.turn = favourite.meter;
    machine.headway = 0;
    resumedBatch = machine.batches;
    resumed = System.nanoTime();
    return resumed + STRETCH_NANOS;
  }

  private double share(Entrant entrant) {
    return entrant.rival.weight() / totalWeight;
  }

  private Entrant next() {
    Entrant next = running.get(0);
    for (Entrant entrant : running) {
      next = entrant.charged < next.charged ? entrant : next;
    }
    return next;
  }

  private void turn(Entrant entrant) {
    long start = System.nanoTime();
    try {
      Port root = resume(entrant, start);
      if (root != null) {
        result = evaluation.read(root);
        counted = entrant;
      }
    } catch (ArithmeticException | ReductionException | LimitException e) {
      if (entrant.bound < meter.limits.memory()
          && Objects.equals(e.getMessage(), LimitException.atMemory(entrant.bound).getMessage())) {
        discard(entrant);
      } else {
        dropOut(entrant, e);
      }
    } catch (OutOfMemoryError e) {
      if (entrant != favourite && running.contains(favourite)) {
        discard(entrant);
      } else {
        dropOut(entrant, LimitException.outOfMemory());
      }
    }
    entrant.charged += (System.nanoTime() - start) / share(entrant);
  }

  private @Nullable Port resume(Entrant entrant, long now) {
    meter.turn = entrant.meter;
    Machine machine;
    if (entrant.paused == null) {
      machine = evaluation.newMachine(entrant.meter, arguments);
      if (running.size() == 1 && discarded.isEmpty()) {
        return machine.reduce(entrant.net);
      } else if (entrant == favourite) {
        machine.race = this;
        return machine.takeTurn(entrant.net, MIN_BATCHES, now);
      }
      entrant.paused = new SoftReference<>(machine);
      long trial = (long) (TRIAL_NANOS * Math.min(1, 6 * share(entrant)));
      return machine.takeTurn(entrant.net, TRIAL_BATCHES, now + trial);
    }
    machine = entrant.paused.get();
    if (machine == null) {
      discard(entrant);
      return null;
    }
    long length = (long) (share(entrant) * (now - started) / ROUNDS_PER_ELAPSED);
    return machine.takeTurn(entrant.net, MIN_BATCHES, now + length);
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
