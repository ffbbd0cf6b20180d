package inetc.runtime;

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

  private final Thread caller = Thread.currentThread();
  private final long started = System.nanoTime();
  private long interactions;
  private int openBatches;
  private int ticks;

  Meter(Limits limits, long @Nullable [] byRule) {
    this.limits = limits;
    this.byRule = byRule;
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
