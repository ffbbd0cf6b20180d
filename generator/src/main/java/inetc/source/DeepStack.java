package inetc.source;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/**
 * Runs compiler stages on a thread with a very large stack. They recurse over their input, which
 * may be nested tens of thousands deep. The stack takes memory only as far as it is used.
 */
public final class DeepStack {
  private static final long BYTES = 1L << 30;

  private DeepStack() {}

  /** Returns what {@code stages} returns, or throws what it throws. */
  public static <T> T call(Source source, Supplier<T> stages) {
    FutureTask<T> task = new FutureTask<>(stages::get);
    Thread thread = new Thread(null, task, "inetc", BYTES);
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while compiling " + source.name(), e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof StackOverflowError) {
        throw source.start().reject("the program is nested too deeply");
      } else if (e.getCause() instanceof Error error) {
        throw error;
      } else if (e.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      throw new IllegalStateException(e);
    }
  }
}
