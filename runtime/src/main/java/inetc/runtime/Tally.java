package inetc.runtime;

/** The part of a {@link Machine} that counts its interactions, in batches from the meter. */
public abstract class Tally {
  static final int NO_RULE = -1;

  /** A walk over fewer cells than this stays in the processor's cache. */
  private static final int SHORT_LIST = 256;

  final Meter meter;
  final long @Nullable [] byRule;

  // Every rule writes the fuel, so it has a cache line to itself.
  @SuppressWarnings("unused")
  private long p1, p2, p3, p4, p5, p6, p7;

  /** Interactions that may happen unannounced. */
  long fuel;

  @SuppressWarnings("unused")
  private long q1, q2, q3, q4, q5, q6, q7;

  /** The rest of the batch when counting by rule, which has each interaction announced. */
  int reserve;

  boolean hasBatch;

  /** The last rule to fire, when counting by rule. */
  int lastRule;

  /** How many parts of its result the net has announced since a race last looked. */
  long headway;

  /** How many batches it has taken. */
  int batches;

  /** A helper thread counts rules apart, until {@link #addCounts}. */
  Tally(Meter meter, boolean helper) {
    this.meter = meter;
    long[] counts = meter.byRule;
    this.byRule = helper && counts != null ? new long[counts.length] : counts;
  }

  /** Accounts for one interaction by the rule with this number. */
  public final void count(int rule) {
    if (--fuel < 0) {
      announce(rule, NO_RULE, NO_RULE, NO_RULE);
    }
  }

  /** Accounts for two interactions that the optimiser has made one step. */
  public final void count(int first, int second) {
    if ((fuel -= 2) < 0) {
      announce(first, second, NO_RULE, NO_RULE);
    }
  }

  public final void count(int first, int second, int third) {
    if ((fuel -= 3) < 0) {
      announce(first, second, third, NO_RULE);
    }
  }

  public final void count(int first, int second, int third, int fourth) {
    if ((fuel -= 4) < 0) {
      announce(first, second, third, fourth);
    }
  }

  /**
   * Whether a loop in this round should copy a cell that it could use again: in one batch of so
   * many, a power of two. Cells that are only relinked end up scattered, and copies lie in a row.
   */
  public final boolean renews(int round, int rarity) {
    return round > SHORT_LIST && (batches & (rarity - 1)) == 0;
  }

  /** Tells a race that the net has built so many more parts of its result, and returns true. */
  public final boolean headway(long parts) {
    headway += parts;
    return true;
  }

  /** Accounts one by one for interactions that have overdrawn the fuel. */
  abstract void announce(int first, int second, int third, int fourth);

  /** Gives back what is left of the batch. */
  final void settle() {
    if (hasBatch) {
      meter.settle(fuel + reserve);
    }
    hasBatch = false;
    fuel = 0;
    reserve = 0;
  }

  final void addCounts(Tally helper) {
    for (int rule = 0; byRule != null && helper.byRule != null && rule < byRule.length; rule++) {
      byRule[rule] += helper.byRule[rule];
    }
  }
}
