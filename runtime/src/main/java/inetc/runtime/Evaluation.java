package inetc.runtime;

import java.util.Locale;

/** One pass over a program's runs, under one set of limits. */
final class Evaluation {
  private final Program program;
  private final Signature signature = new Signature();
  private final long[] byRule;
  private final Meter meter;
  private int nextRun;

  Evaluation(Program program, Limits limits, boolean countByRule) {
    this.program = program;
    program.describe(signature);
    byRule = new long[countByRule ? signature.ruleCount() : 0];
    meter = new Meter(limits, countByRule ? byRule : null);
  }

  boolean hasNext() {
    return nextRun < signature.runCount();
  }

  /** Reduces the next run's net and returns its result as text. */
  String next() {
    try {
      return Printer.print(reduce(nextRun++), signature, meter);
    } catch (ArithmeticException e) {
      throw new ReductionException("integer overflow");
    } catch (OutOfMemoryError e) {
      // Only the frames that were just left referred to the net, so there is room again.
      throw new LimitException("out of memory; java -Xmx sets the limit");
    }
  }

  private Tree reduce(int run) {
    return ResultReader.read(new Machine(program, signature, meter).reduce(run), signature);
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
