package inetc.runtime;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/**
 * A compiled interaction system; every generated class extends this. An instance has no state, so
 * evaluations are independent and may run at the same time.
 *
 * <pre>{@code
 * List<String> results = new Net().evaluate(Limits.none().withInteractions(1_000_000));
 * }</pre>
 */
public abstract class Program {
  /** The version of the interface between generated code and this runtime. */
  public static final int INTERFACE_VERSION = 7;

  /** The first version in which generated code claims an Amb before it fires it. */
  private static final int THREADS_VERSION = 3;

  final boolean allowsThreads;

  protected Program(int interfaceVersion) {
    if (interfaceVersion > INTERFACE_VERSION) {
      throw new IllegalStateException(
          getClass().getName()
              + " was generated for a newer inetc runtime (interface "
              + interfaceVersion
              + ", not "
              + INTERFACE_VERSION
              + "); use the jar that the same inc prints with --classpath, or generate it again");
    }
    allowsThreads = interfaceVersion >= THREADS_VERSION;
  }

  /** The same as {@link #evaluate(Limits)} with no limits. */
  public final List<String> evaluate() {
    return evaluate(Limits.none());
  }

  /**
   * Reduces each of the system's runs and returns the results as they print.
   *
   * @throws LimitException if a limit is reached, or memory runs out
   * @throws ReductionException if a run fails
   * @throws java.util.concurrent.CancellationException if this thread is interrupted
   */
  public final List<String> evaluate(Limits limits) {
    return new Evaluation(this, new Signature(this), limits, false, null).all();
  }

  /** Runs as a command with these arguments and streams, and returns the exit status. */
  public final int execute(String[] args, OutputStream out, OutputStream err) {
    return execute(args, InputStream.nullInputStream(), out, err);
  }

  /** The same with an input for {@code --batch}. */
  public final int execute(String[] args, InputStream in, OutputStream out, OutputStream err) {
    return new Command(this, in, out, err, false).run(args);
  }

  /** Runs as a command on the standard streams, and returns the exit status. */
  public final int execute(String[] args) {
    // System.out would hide a failed write.
    return Reducer.execute(
        new Command(this, System.in, new FileOutputStream(FileDescriptor.out), System.err, true),
        args);
  }

  protected abstract void describe(Signature signature);

  /** Describes the exports, if there are any. */
  protected void describeExports(Exports exports) {}

  /** Makes an agent from its attributes and then its ports. */
  protected Port make(int tag, @Nullable Object[] fields) {
    throw new IndexOutOfBoundsException(tag);
  }

  /** Builds the net with this number, and returns its root. A step of a script has none. */
  protected abstract @Nullable Port start(Machine m, int run);

  /** The rule table: reduces the active pair of two agents. */
  protected abstract void interact(Machine m, int depth, Port a, Port b);
}
