package inetc.lambda.reduction;

import static java.util.Objects.requireNonNull;

import inetc.lam.encoding.Encoding;
import inetc.lam.fixed.Request;
import inetc.lam.options.Io;
import inetc.lam.syntax.Lambda;
import inetc.lambda.nets.Nets;
import inetc.lambda.nets.TracedNets;
import inetc.runtime.Limits;
import inetc.runtime.Probe;
import inetc.runtime.Program;
import inetc.runtime.Term;
import inetc.source.DeepStack;
import inetc.source.Source;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Map;

/** Reduces one term after another in the fixed system. It is for one thread at a time. */
public final class Reducer {
  /** What is noted of each interaction. */
  public enum Watch {
    NOTHING,
    RULES,
    /** Each is printed. */
    STEPS
  }

  private final Probe probe;

  /** {@code messages} gets warnings and steps. The limits are for each term. */
  public Reducer(
      Limits limits, Watch watch, InputStream in, OutputStream out, PrintStream messages) {
    probe =
        watch == Watch.STEPS
            ? new Probe(Traced.program(), limits, true, in, out, messages)
            : new Probe(new Nets(), limits, watch == Watch.RULES, in, out, messages);
  }

  /** Keeps the traced classes from being loaded unless they are needed. */
  private static final class Traced {
    static Program program() {
      return new TracedNets();
    }
  }

  public Term normalForm(Source source, Lambda term, Encoding encoding, boolean eta) {
    Request request = DeepStack.call(source, () -> Request.normalForm(term, encoding, eta));
    return (Term) requireNonNull(probe.call(request.export(), request.argument()));
  }

  /** Applies a program to the input, and writes its result as it comes. */
  public void transfer(Source source, Lambda program, Io io) {
    Request request = DeepStack.call(source, () -> Request.transfer(program, io));
    try {
      probe.call(request.export(), request.argument());
    } finally {
      probe.flush();
    }
  }

  /** The figures of the last term, finished or not, by the names that {@code --stats} has. */
  public Map<String, String> figures() {
    return probe.report();
  }
}
