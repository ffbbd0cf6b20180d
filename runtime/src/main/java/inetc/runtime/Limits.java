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

  private final long memory;

  private Limits(long interactions, long nanos, int threads, long memory) {
    this.memory = memory;
    this.threads = threads;
    this.interactions = interactions;
    this.nanos = nanos;
  }

  /** No bound on interactions, time or memory, and one thread. */
  public static Limits none() {
    return new Limits(Long.MAX_VALUE, Long.MAX_VALUE, 1, Long.MAX_VALUE);
  }

  /** Allows this many interactions and no more. */
  public Limits withInteractions(long count) {
    if (count < 0) {
      throw new IllegalArgumentException("negative interaction limit: " + count);
    }
    return new Limits(count, nanos, threads, memory);
  }

  /** Allows this much wall-clock time. */
  public Limits withTimeout(Duration timeout) {
    if (timeout.isNegative()) {
      throw new IllegalArgumentException("negative timeout: " + timeout);
    }
    boolean endless = timeout.compareTo(Duration.ofNanos(Long.MAX_VALUE)) > 0;
    return new Limits(interactions, endless ? Long.MAX_VALUE : timeout.toNanos(), threads, memory);
  }

  /** Allows this many threads, the caller's among them. */
  public Limits withThreads(int count) {
    if (count < 1 || count > MAX_THREADS) {
      throw new IllegalArgumentException("threads must be from 1 to " + MAX_THREADS + ": " + count);
    }
    return new Limits(interactions, nanos, count, memory);
  }

  /**
   * Stops a run once it holds about this much live data. Garbage does not count, nor do the Java
   * values that it was given. The size is an estimate, so leave room in the heap for twice as much.
   */
  public Limits withMemory(long bytes) {
    if (bytes < 0) {
      throw new IllegalArgumentException("negative memory limit: " + bytes);
    }
    return new Limits(interactions, nanos, threads, bytes);
  }

  long memory() {
    return memory;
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
