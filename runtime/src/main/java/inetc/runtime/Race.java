package inetc.runtime;

import static java.util.Objects.requireNonNull;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;

/**
 * Lets several nets take turns on this thread until one is finished. A net that fails, or reaches
 * the limit on interactions, drops out.
 *
 * <p>The first net is the favourite. The others cannot take its memory: between their turns the
 * collector may discard them. They then start again when some net drops out.
 */
final class Race {
  /** For so long the shares are equal, since nobody minds a short run being twice as long. */
  private static final long EVEN_NANOS = 250_000_000;

  /** A short run is over in its first turn, whatever the clock does. */
  private static final int MIN_BATCHES = 16;

  /** Turns grow with the race, so that each net is charged mostly for its own collections. */
  private static final int TURNS_PER_ELAPSED = 8;

  private static final class Entrant {
    final Action.Rival rival;
    final int net;
    final Meter meter;
    @Nullable SoftReference<Machine> paused;

    /** The time that it has had, divided by its share. */
    double charged;

    Entrant(Action.Rival rival, int net, Meter meter) {
      this.rival = rival;
      this.net = net;
      this.meter = meter;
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
      running.add(new Entrant(rival, firstNet + running.size(), meter.branch()));
    }
    favourite = running.get(0);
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
    try {
      Port root = resume(entrant, start + (start - started) / TURNS_PER_ELAPSED);
      return root == null ? null : evaluation.read(root);
    } catch (ArithmeticException | ReductionException | LimitException e) {
      dropOut(entrant, e);
    } catch (OutOfMemoryError e) {
      if (entrant != favourite && held != null) {
        discard(entrant);
      } else {
        held = null;
        dropOut(entrant, LimitException.outOfMemory());
      }
    } finally {
      double share = entrant.rival.weight() / totalWeight;
      entrant.charged +=
          (double) (System.nanoTime() - start) / (start - started < EVEN_NANOS ? 1 : share);
    }
    return null;
  }

  private @Nullable Port resume(Entrant entrant, long deadline) {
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
    } else if (entrant == favourite) {
      held = machine;
    }
    return machine.takeTurn(entrant.net, MIN_BATCHES, deadline);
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
    }
    if (failure == null
        || (cause instanceof LimitException && !(failure instanceof LimitException))) {
      failure = cause;
    }
    restartDiscarded();
  }

  private void restartDiscarded() {
    for (Entrant entrant : discarded) {
      running.add(new Entrant(entrant.rival, entrant.net, meter.branch()));
    }
    discarded.clear();
  }
}
