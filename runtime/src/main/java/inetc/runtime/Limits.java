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
  /** The most threads that an evaluation can have. */
  public static final int MAX_THREADS = 1024;

  private final long interactions;
  private final long nanos;
  private final int threads;

  private Limits(long interactions, long nanos, int threads) {
    this.threads = threads;
    this.interactions = interactions;
    this.nanos = nanos;
  }

  /** No bound on interactions or time, and one thread. */
  public static Limits none() {
    return new Limits(Long.MAX_VALUE, Long.MAX_VALUE, 1);
  }

  /** Allows this many interactions and no more. */
  public Limits withInteractions(long count) {
    if (count < 0) {
      throw new IllegalArgumentException("negative interaction limit: " + count);
    }
    return new Limits(count, nanos, threads);
  }

  /** Allows this much wall-clock time. */
  public Limits withTimeout(Duration timeout) {
    if (timeout.isNegative()) {
      throw new IllegalArgumentException("negative timeout: " + timeout);
    }
    boolean endless = timeout.compareTo(Duration.ofNanos(Long.MAX_VALUE)) > 0;
    return new Limits(interactions, endless ? Long.MAX_VALUE : timeout.toNanos(), threads);
  }

  /** Allows this many threads, the caller's among them. */
  public Limits withThreads(int count) {
    if (count < 1 || count > MAX_THREADS) {
      throw new IllegalArgumentException("threads must be from 1 to " + MAX_THREADS + ": " + count);
    }
    return new Limits(interactions, nanos, count);
  }

  int threads() {
    return threads;
  }

  long interactions() {
    return interactions;
  }

  long nanos() {
    return nanos;
  }
}
