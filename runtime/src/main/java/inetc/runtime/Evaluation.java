package inetc.runtime;

import static java.util.Objects.requireNonNull;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** One pass over a program's runs and scripts, under one set of limits. */
final class Evaluation {
  private final Program program;
  final Signature signature;
  final Meter meter;
  private volatile boolean running;
  private int nextAction;
  private int nextNet;
  private @Nullable Observer observer;
  private @Nullable ScriptState script;
  private @Nullable List<Port> trail;

  /** An embedded evaluation has none. */
  @Nullable ByteStreams streams;

  Evaluation(
      Program program,
      Signature signature,
      Limits limits,
      boolean countByRule,
      @Nullable PrintStream err) {
    this.program = program;
    this.signature = signature;
    meter = new Meter(limits, countByRule ? new long[signature.ruleCount()] : null, err);
  }

  /** It must be counting by rule. */
  void attach(Observer watching) {
    observer = watching;
    watching.evaluation = this;
  }

  /** Goes back to the first run. */
  void rewind() {
    nextAction = 0;
    nextNet = 0;
  }

  /** The results that are left. */
  List<String> all() {
    List<String> results = new ArrayList<>();
    for (String result = next(); result != null; result = next()) {
      results.add(result);
    }
    return List.copyOf(results);
  }

  /** Goes on to the next result and returns it as text; null at the end. */
  @Nullable
  String next() {
    String result = null;
    while (result == null && nextAction < signature.actions().size()) {
      Action action = signature.actions().get(nextAction++);
      running = true;
      try {
        result = perform(action);
      } catch (ViciousCircle e) {
        script = null;
        throw located(named(e, -1, List.of(), null), action);
      } catch (ArithmeticException | ReductionException | OutOfMemoryError e) {
        // Nothing refers to the net any more, so there is room again.
        script = null;
        RuntimeException failure = failure(e);
        throw failure instanceof ReductionException failed ? located(failed, action) : failure;
      } finally {
        running = false;
      }
    }
    return result;
  }

  /** Reduces one net, or a race that starts with it. */
  Tree call(int net, List<Action.Rival> rivals, @Nullable Arguments arguments) {
    running = true;
    try {
      return run(net, rivals, arguments);
    } catch (ViciousCircle e) {
      throw named(e, net, rivals, arguments);
    } catch (ArithmeticException | OutOfMemoryError e) {
      throw failure(e);
    } finally {
      running = false;
    }
  }

  boolean isRunning() {
    return running;
  }

  String print(Tree result) {
    return Printer.print(result, signature, meter);
  }

  /** What a caller gets for what a rule has thrown. */
  static RuntimeException failure(Throwable cause) {
    if (cause instanceof OutOfMemoryError) {
      return LimitException.outOfMemory();
    }
    return cause instanceof ReductionException failed
        ? failed
        : new ReductionException("integer overflow");
  }

  /**
   * Runs again up to the same failure, and so finds the agents in the circle. That was in the call
   * of a net or, if its number is negative, in the last action.
   */
  ReductionException named(
      ViciousCircle circle, int net, List<Action.Rival> rivals, @Nullable Arguments arguments) {
    if (observer != null || meter.nanos() > ViciousCircle.MAX_NANOS) {
      return circle;
    }
    Evaluation again = new Evaluation(program, signature, meter.limits, false, null);
    List<Port> wires = new ArrayList<>();
    again.trail = wires;
    again.meter.call = meter.call;
    try {
      if (net >= 0) {
        again.run(net, rivals, arguments);
        return circle;
      }
      for (Action action : signature.actions().subList(0, nextAction)) {
        again.perform(action);
      }
      return circle;
    } catch (ViciousCircle found) {
      return found.named(wires, signature);
    } catch (ReductionException | LimitException | OutOfMemoryError e) {
      return circle;
    }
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
        int net = nextNet;
        nextNet += Math.max(1, action.rivals().size());
        return print(run(net, action.rivals(), null));
      }
      case SCRIPT -> script = new ScriptState(newMachine(meter, null), signature, meter);
      case CONNECT -> requireNonNull(script).connect(nextNet++);
      case PRINT -> {
        return requireNonNull(script).print(action.pieces());
      }
      case FREE -> requireNonNull(script).free(action.pieces().get(0).port);
    }
    return null;
  }

  Machine newMachine(Meter own, @Nullable Arguments arguments) {
    Machine machine = new Machine(program, signature, own);
    machine.observer = observer;
    machine.leave(trail);
    machine.streams = streams;
    if (arguments != null) {
      arguments.give(program, machine);
    }
    return machine;
  }

  private Tree run(int net, List<Action.Rival> racing, @Nullable Arguments arguments) {
    return racing.isEmpty()
        ? read(requireNonNull(newMachine(meter, arguments).reduce(net)))
        : new Race(this, racing, net, arguments).run();
  }

  Tree read(Port root) {
    return new ResultReader(signature).read(root, List.of(), Map.of());
  }

  /** The text of {@code --stats}. Another thread may ask for it during a run. */
  String statistics() {
    Meter meter = this.meter.current();
    long[] byRule = meter.byRule == null ? new long[0] : meter.byRule;
    double seconds = meter.nanos() / 1e9;
    StringBuilder text = new StringBuilder();
    text.append("interactions: ").append(meter.interactions()).append('\n');
    text.append(String.format(Locale.ROOT, "seconds: %.3f", seconds)).append('\n');
    for (int rule = 0; rule < byRule.length; rule++) {
      if (byRule[rule] > 0) {
        text.append(signature.ruleName(rule)).append(": ").append(byRule[rule]).append('\n');
      }
    }
    if (byRule.length > 0) {
      appendGroups(text, byRule, meter.interactions());
    }
    for (String winner : List.copyOf(this.meter.winners)) {
      text.append("answered by: ").append(winner).append('\n');
    }
    return text.toString();
  }

  private void appendGroups(StringBuilder text, long[] byRule, long interactions) {
    Map<String, Long> totals = new TreeMap<>();
    long rest = interactions;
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
