package inetc.runtime;

import java.time.Duration;

/**
 * Bounds on a whole evaluation, all its results together. Immutable.
 *
 * <pre>{@code
 * Limits limits = Limits.none().withInteractions(1_000_000).withTimeout(Duration.ofSeconds(2));
 * }</pre>
 */
public final class Limits {
  private final long interactions;
  private final long nanos;

  private Limits(long interactions, long nanos) {
    this.interactions = interactions;
    this.nanos = nanos;
  }

  public static Limits none() {
    return new Limits(Long.MAX_VALUE, Long.MAX_VALUE);
  }

  /** Allows this many interactions and no more. */
  public Limits withInteractions(long count) {
    if (count < 0) {
      throw new IllegalArgumentException("negative interaction limit: " + count);
    }
    return new Limits(count, nanos);
  }

  /** Allows this much wall-clock time. */
  public Limits withTimeout(Duration timeout) {
    if (timeout.isNegative()) {
      throw new IllegalArgumentException("negative timeout: " + timeout);
    }
    boolean endless = timeout.compareTo(Duration.ofNanos(Long.MAX_VALUE)) > 0;
    return new Limits(interactions, endless ? Long.MAX_VALUE : timeout.toNanos());
  }

  long interactions() {
    return interactions;
  }

  long nanos() {
    return nanos;
  }
}
