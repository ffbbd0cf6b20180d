package inetc.runtime;

/**
 * Counts interactions and enforces {@link Limits}. It hands out interactions in batches, so that a
 * rule pays one decrement for all of this. To count by rule it hands them out one at a time.
 */
final class Meter {
  private static final int BATCH = 4096;

  private final Limits limits;
  private final long started = System.nanoTime();
  private final long @Nullable [] byRule;
  private long interactions;
  private int ticks;

  /** {@code byRule}, if given, receives the count of each rule. */
  Meter(Limits limits, long @Nullable [] byRule) {
    this.limits = limits;
    this.byRule = byRule;
  }

  /** Accounts for one interaction, and returns how many more may follow unannounced. */
  int charge(int rule) {
    long left = limits.interactions() - interactions;
    if (left == 0) {
      throw new LimitException("stopped at the limit of " + interactions + " interactions");
    }
    if (byRule != null) {
      tick();
      byRule[rule]++;
      interactions++;
      return 0;
    }
    checkClock();
    int batch = (int) Math.min(BATCH, left);
    interactions += batch;
    return batch - 1;
  }

  /** Takes back interactions that were handed out and not used. */
  void refund(int unused) {
    interactions -= unused;
  }

  void tick() {
    if (++ticks == BATCH) {
      ticks = 0;
      checkClock();
    }
  }

  private void checkClock() {
    if (nanos() > limits.nanos()) {
      throw new LimitException("stopped at the time limit of " + limits.nanos() / 1e9 + " seconds");
    }
  }

  long interactions() {
    return interactions;
  }

  long nanos() {
    return System.nanoTime() - started;
  }
}
