package inetc.runtime;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * An evaluator for one call at a time that has what a command has: streams for {@code getbyte} and
 * {@code putbyte}, a place for warnings and a trace, and counts.
 */
public final class Probe extends Evaluator {
  private final boolean byRule;
  private final PrintStream err;
  private final ByteStreams streams;
  private @Nullable Evaluation last;

  /** Counting {@code byRule} slows a call down. */
  public Probe(
      Program program,
      Limits limits,
      boolean byRule,
      InputStream in,
      OutputStream out,
      PrintStream err) {
    super(program, limits);
    this.byRule = byRule;
    this.err = err;
    this.streams = new ByteStreams(in, out);
  }

  @Override
  Evaluation begin(Program program, Signature signature, Limits limits) {
    Evaluation evaluation =
        new Evaluation(program, signature, limits, byRule || signature.traced, err);
    if (signature.traced) {
      evaluation.attach(new Trace(err));
    }
    evaluation.streams = streams;
    last = evaluation;
    return evaluation;
  }

  /** Writes what {@code putbyte} has left in the buffer. */
  public void flush() {
    streams.flush();
  }

  /** The lines that {@code --stats} would print for the last call, split at their last colon. */
  public Map<String, String> report() {
    Map<String, String> figures = new LinkedHashMap<>();
    for (String line : (last == null ? "" : last.statistics()).split("\n", -1)) {
      int colon = line.lastIndexOf(": ");
      if (colon > 0) {
        figures.put(line.substring(0, colon), line.substring(colon + 2));
      }
    }
    return figures;
  }
}
