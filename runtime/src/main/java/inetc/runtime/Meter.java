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

  /** Present in a call from Java whose net converts its own values. */
  @Nullable Call call;

  /** Present under a limit on memory. */
  final @Nullable Census census;

  /** The count of each rule, if that is wanted. Only the caller's thread writes here. */
  final long @Nullable [] byRule;

  /** The name of the net that won each race, if counts are wanted. */
  final List<String> winners = new ArrayList<>();

  private final Thread caller = Thread.currentThread();
  private final long started;

  // From where the limits count.
  private long limitedSince;
  private long limit;

  /** A batch ends at this count, so that the machine can stop there. */
  private long pause = Long.MAX_VALUE;

  /** The branch whose turn it is, for whoever watches. */
  volatile @Nullable Meter turn;

  private final @Nullable PrintStream err;
  private final Set<String> warnings = new HashSet<>();
  private long interactions;
  private int openBatches;

  /** The steps of printing since the last batch. */
  private long ticks;

  Meter(Limits limits, long @Nullable [] byRule, @Nullable PrintStream err) {
    this(limits, byRule, err, System.nanoTime());
  }

  private Meter(Limits limits, long @Nullable [] byRule, @Nullable PrintStream err, long started) {
    this.err = err;
    this.limits = limits;
    this.census = limits.memory() == Long.MAX_VALUE ? null : new Census(limits.memory());
    this.byRule = byRule;
    this.started = started;
    this.limitedSince = started;
    this.limit = limits.interactions();
  }

  /**
   * A meter that goes on from here apart, for a net whose interactions may not count. A warning
   * fails it.
   */
  Meter branch() {
    return branch(limits);
  }

  /** The same under other limits on time or memory. */
  synchronized Meter branch(Limits own) {
    Meter branch = new Meter(own, byRule == null ? null : byRule.clone(), null, started);
    branch.interactions = interactions;
    branch.limit = limit;
    branch.limitedSince = limitedSince;
    return branch;
  }

  /** Adopts the counts of a branch. */
  synchronized void merge(Meter branch) {
    turn = null;
    interactions = branch.interactions();
    if (byRule != null && branch.byRule != null) {
      System.arraycopy(branch.byRule, 0, byRule, 0, byRule.length);
    }
  }

  void noteWinner(String name) {
    if (byRule != null) {
      winners.add(name);
    }
  }

  Meter current() {
    Meter branch = turn;
    return branch == null ? this : branch;
  }

  /** Grants the limits anew. The counts go on. */
  synchronized void renew() {
    limitedSince = System.nanoTime();
    limit = after(limits.interactions());
  }

  /** Makes {@link #isPaused} true once so many more interactions have been handed out. */
  synchronized void pauseAfter(long count) {
    pause = after(count);
  }

  private long after(long count) {
    return interactions + Math.min(count, Long.MAX_VALUE - interactions);
  }

  synchronized boolean isPaused() {
    return interactions >= pause;
  }

  /** Hands out a batch, which must be {@linkplain #settle settled}, and returns its size. */
  synchronized int take() {
    // The limit is not reached while another thread may still give some back.
    while (interactions == limit && openBatches > 0) {
      await(this);
    }
    if (interactions == limit) {
      throw new LimitException(
          "stopped at the limit of " + limits.interactions() + " interactions");
    }
    checkClock();
    int batch =
        (int)
            Math.min(BATCH, (pause > interactions ? Math.min(pause, limit) : limit) - interactions);
    interactions += batch;
    openBatches++;
    ticks = 0;
    return batch;
  }

  synchronized void settle(long unused) {
    if (interactions == limit) {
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
      // A step leaves a few characters.
      if (ticks * 4 > limits.memory()) {
        throw LimitException.atMemory(limits.memory());
      }
      checkClock();
    }
  }

  void checkClock() {
    if (System.nanoTime() - limitedSince > limits.nanos()) {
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
