package inetc.runtime;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;

/**
 * Counts interactions and enforces {@link Limits}, for all the threads of an evaluation. It hands
 * out interactions in batches, so that a rule pays one decrement for all of this.
 */
final class Meter {
  static final int BATCH = 4096;

  final Limits limits;

  /** The count of each rule, if that is wanted. Only the caller's thread writes here. */
  final long @Nullable [] byRule;

  /** The name of the net that won each race. */
  final List<String> winners = new ArrayList<>();

  private final Thread caller = Thread.currentThread();
  private final long started;
  private final @Nullable PrintStream err;
  private final Set<String> warnings = new HashSet<>();
  private long interactions;
  private int openBatches;
  private int ticks;

  Meter(Limits limits, long @Nullable [] byRule, @Nullable PrintStream err) {
    this(limits, byRule, err, System.nanoTime());
  }

  private Meter(Limits limits, long @Nullable [] byRule, @Nullable PrintStream err, long started) {
    this.err = err;
    this.limits = limits;
    this.byRule = byRule;
    this.started = started;
  }

  /** A meter that goes on from here apart, for a net whose interactions may not count. */
  synchronized Meter branch() {
    Meter branch = new Meter(limits, byRule == null ? null : byRule.clone(), err, started);
    branch.interactions = interactions;
    return branch;
  }

  /** Adopts the counts of a branch. */
  synchronized void merge(Meter branch) {
    interactions = branch.interactions();
    if (byRule != null && branch.byRule != null) {
      System.arraycopy(branch.byRule, 0, byRule, 0, byRule.length);
    }
  }

  /** Hands out a batch, which must be {@linkplain #settle settled}, and returns its size. */
  synchronized int take() {
    // The limit is not reached while another thread may still give some back.
    while (interactions == limits.interactions() && openBatches > 0) {
      await(this);
    }
    if (interactions == limits.interactions()) {
      throw new LimitException("stopped at the limit of " + interactions + " interactions");
    }
    checkClock();
    int batch = (int) Math.min(BATCH, limits.interactions() - interactions);
    interactions += batch;
    openBatches++;
    return batch;
  }

  synchronized void settle(long unused) {
    if (interactions == limits.interactions()) {
      notifyAll();
    }
    interactions -= unused;
    openBatches--;
  }

  /** Waits on a monitor that this thread holds. The caller tests its condition in a loop. */
  @SuppressWarnings("WaitNotInLoop")
  static void await(Object monitor) {
    try {
      monitor.wait();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw interrupted();
    }
  }

  private static CancellationException interrupted() {
    return new CancellationException("interrupted");
  }

  /** Prints a warning once. With nowhere to print it, it must not be lost, so the run fails. */
  synchronized void warn(String message) {
    if (err == null) {
      throw new ReductionException(message);
    } else if (warnings.add(message)) {
      err.print("warning: " + message + "\n");
      err.flush();
    }
  }

  /** Accounts for a step of printing. */
  void tick() {
    if (++ticks % BATCH == 0) {
      checkClock();
    }
  }

  void checkClock() {
    if (nanos() > limits.nanos()) {
      throw new LimitException("stopped at the time limit of " + limits.nanos() / 1e9 + " seconds");
    } else if (caller.isInterrupted()) {
      throw interrupted();
    }
  }

  synchronized long interactions() {
    return interactions;
  }

  long nanos() {
    return System.nanoTime() - started;
  }
}
