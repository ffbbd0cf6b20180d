package inetc.runtime;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** One pass over a program's runs and scripts, under one set of limits. */
final class Evaluation {
  private final Program program;
  private final Signature signature = new Signature();
  private final long[] byRule;
  private final Meter meter;
  private final Iterator<Action> actions;
  private int nextNet;
  private @Nullable ScriptState script;

  Evaluation(Program program, Limits limits, boolean countByRule) {
    this.program = program;
    program.describe(signature);
    byRule = new long[countByRule ? signature.ruleCount() : 0];
    meter = new Meter(limits, countByRule ? byRule : null);
    actions = signature.actions().iterator();
  }

  /** Goes on to the next result and returns it as text; null at the end. */
  @Nullable
  String next() {
    String result = null;
    while (result == null && actions.hasNext()) {
      Action action = actions.next();
      try {
        result = perform(action);
      } catch (ArithmeticException e) {
        throw located(new ReductionException("integer overflow"), action);
      } catch (ReductionException e) {
        throw located(e, action);
      } catch (OutOfMemoryError e) {
        // Nothing refers to the net any more, so there is room again.
        script = null;
        throw new LimitException("out of memory; java -Xmx sets the limit");
      }
    }
    return result;
  }

  private static ReductionException located(ReductionException failure, Action action) {
    return action.place().isEmpty()
        ? failure
        : new ReductionException(failure.getMessage() + "\n  while running " + action.place());
  }

  private @Nullable String perform(Action action) {
    switch (action.kind()) {
      case RUN -> {
        script = null;
        return Printer.print(run(nextNet++), signature, meter);
      }
      case SCRIPT ->
          script = new ScriptState(new Machine(program, signature, meter), signature, meter);
      case CONNECT -> requireNonNull(script).connect(nextNet++);
      case PRINT -> {
        return requireNonNull(script).print(action.pieces());
      }
      case FREE -> requireNonNull(script).free(action.pieces().get(0).port);
    }
    return null;
  }

  private Tree run(int net) {
    Port root = requireNonNull(new Machine(program, signature, meter).reduce(net));
    return new ResultReader(signature).read(root, List.of(), Map.of());
  }

  /** The text of {@code --stats}. */
  String statistics() {
    double seconds = meter.nanos() / 1e9;
    StringBuilder text = new StringBuilder();
    text.append("interactions: ").append(meter.interactions()).append('\n');
    text.append(String.format(Locale.ROOT, "seconds: %.3f", seconds)).append('\n');
    for (int rule = 0; rule < byRule.length; rule++) {
      if (byRule[rule] > 0) {
        text.append(signature.ruleName(rule)).append(": ").append(byRule[rule]).append('\n');
      }
    }
    return text.toString();
  }
}
