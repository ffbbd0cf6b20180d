package inetc.runtime;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;

/**
 * A program with options, and the statistics of its calls. Calls are independent, and may be made
 * from several threads at once. They neither print nor exit. A class with exports has a subclass
 * with a typed method for each.
 *
 * <p>Every call throws {@link IllegalArgumentException} for a bad argument, {@link LimitException}
 * at a limit, {@link ReductionException} if the run fails, and {@link
 * java.util.concurrent.CancellationException} if its thread is interrupted.
 *
 * <pre>{@code
 * Evaluator arith = new Evaluator(new Arith(), Limits.none().withTimeout(Duration.ofSeconds(2)));
 * Object five = arith.call("add", 2, 3);
 * long interactions = arith.statistics().interactions();
 * }</pre>
 */
public class Evaluator {
  /** The sums over all calls so far, failed ones included. */
  public record Statistics(long calls, long interactions, Duration time) {}

  private final Program program;
  private final Limits limits;
  private final Signature signature;
  private final Exports exports;
  private final Records records;

  /** Whether a call may run the caller's functions, which expect the caller's thread. */
  private final boolean callsBack;

  private final LongAdder calls = new LongAdder();
  private final LongAdder interactions = new LongAdder();
  private final LongAdder nanos = new LongAdder();

  /** The limits are for each call. */
  public Evaluator(Program program, Limits limits) {
    this.program = program;
    this.limits = limits;
    this.signature = new Signature(program);
    this.exports = new Exports(program);
    this.records = new Records(exports);
    this.callsBack = exports.first(Exports.Form.FUNCTION) != null;
  }

  /** Calls an export by its name in the source, or {@link Exports#MAIN} for the main term. */
  public final @Nullable Object call(String export, @Nullable Object... arguments) {
    if (exports.converting.containsKey(export)) {
      return call(export, new Call(this, arguments, null), arguments);
    }
    Exports.Function function = exports.functions.get(export);
    if (function == null) {
      throw new IllegalArgumentException("the program exports no '" + export + "'");
    }
    Evaluation evaluation = begin(program, signature, limits);
    try {
      Arguments given = new Arguments(exports, records, function, Arrays.asList(arguments), false);
      // A run may be quicker than the export, which has to be ready for any argument.
      Action run =
          export.equals(Exports.MAIN) && function.variadic() && arguments.length == 0
              ? signature.onlyRun()
              : null;
      Tree result =
          run == null
              ? evaluation.call(function.net(), function.rivals(), given)
              : evaluation.call(0, run.rivals(), null);
      return new Results(signature, records, given.opaque, evaluation.meter)
          .convert(function.result(), result);
    } catch (OutOfMemoryError e) {
      throw LimitException.outOfMemory();
    } finally {
      account(evaluation.meter);
    }
  }

  Evaluation begin(Program compiled, Signature described, Limits bounds) {
    return new Evaluation(compiled, described, bounds, false, null);
  }

  /** The net takes its arguments from the call, and leaves one agent that holds the result. */
  @Nullable
  Object call(String export, Call call, @Nullable Object[] arguments) {
    int[] netAndCount = requireNonNull(exports.converting.get(export));
    Arguments.expectCount(netAndCount[1], arguments.length);
    Evaluation evaluation = begin(program, signature, limits);
    evaluation.meter.call = call;
    try {
      Machine machine = evaluation.newMachine(evaluation.meter, null);
      machine.pinned = callsBack;
      Port root = machine.reduce(netAndCount[0]);
      Object[] result = requireNonNull(root).resolve().attributes();
      if (result.length == 0) {
        // To run again would call the caller's functions again.
        ViciousCircle circle = new ViciousCircle(Set.of());
        throw callsBack ? circle : evaluation.named(circle, netAndCount[0], List.of(), null);
      }
      return result[0];
    } catch (RuntimeException | OutOfMemoryError e) {
      Throwable thrown = call.thrown;
      boolean ofRule = e instanceof ArithmeticException || e instanceof OutOfMemoryError;
      return Evaluator.<RuntimeException>raise(
          thrown != null ? thrown : ofRule ? Evaluation.failure(e) : e);
    } finally {
      account(evaluation.meter);
    }
  }

  /** A function of the caller's may have thrown a checked exception, as Kotlin's can. */
  @SuppressWarnings("unchecked")
  private static <E extends Throwable> Object raise(Throwable thrown) throws E {
    throw (E) thrown;
  }

  /** Reduces each of the system's runs, and returns the results as they print. */
  public final List<String> evaluate() {
    Evaluation evaluation = new Evaluation(program, signature, limits, false, null);
    try {
      return evaluation.all();
    } finally {
      account(evaluation.meter);
    }
  }

  public final synchronized Statistics statistics() {
    return new Statistics(calls.sum(), interactions.sum(), Duration.ofNanos(nanos.sum()));
  }

  private void account(Meter meter) {
    calls.increment();
    interactions.add(meter.interactions());
    nanos.add(meter.nanos());
  }
}
