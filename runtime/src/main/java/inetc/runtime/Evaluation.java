package inetc.runtime;

import static java.util.Objects.requireNonNull;

import java.io.PrintStream;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** One pass over a program's runs and scripts, under one set of limits. */
final class Evaluation {
  private final Program program;
  private final Signature signature = new Signature();
  private final long[] byRule;
  private final Meter meter;
  private final Iterator<Action> actions;
  private int nextNet;
  private @Nullable ScriptState script;

  Evaluation(Program program, Limits limits, boolean countByRule, @Nullable PrintStream err) {
    this.program = program;
    program.describe(signature);
    byRule = new long[countByRule ? signature.ruleCount() : 0];
    meter = new Meter(limits, countByRule ? byRule : null, err);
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
        throw LimitException.outOfMemory();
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
      case RUN, RACE -> {
        script = null;
        return Printer.print(run(action.rivals()), signature, meter);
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

  private Tree run(List<Action.Rival> racing) {
    int net = nextNet;
    nextNet += Math.max(1, racing.size());
    Port root =
        racing.isEmpty()
            ? requireNonNull(new Machine(program, signature, meter).reduce(net))
            : new Race(program, signature, meter, racing, net).run();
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
    appendGroups(text);
    for (String winner : meter.winners) {
      text.append("answered by: ").append(winner).append('\n');
    }
    return text.toString();
  }

  private void appendGroups(StringBuilder text) {
    Map<String, Long> totals = new TreeMap<>();
    long rest = meter.interactions();
    for (Map.Entry<Integer, String> rule : signature.groups().entrySet()) {
      long count = byRule[rule.getKey()];
      totals.put(rule.getValue(), totals.getOrDefault(rule.getValue(), 0L) + count);
      rest -= count;
    }
    for (Map.Entry<String, Long> group : totals.entrySet()) {
      text.append(group.getKey()).append(": ").append(group.getValue()).append('\n');
    }
    if (!totals.isEmpty()) {
      text.append("bookkeeping: ").append(rest).append('\n');
    }
  }
}
