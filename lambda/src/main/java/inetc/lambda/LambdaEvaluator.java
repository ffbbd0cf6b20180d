package inetc.lambda;

import static java.nio.charset.StandardCharsets.UTF_8;

import inetc.api.Inetc;
import inetc.lam.encoding.Encoding;
import inetc.lam.syntax.Binder;
import inetc.lam.syntax.LambdaProgram;
import inetc.lam.syntax.LambdaReader;
import inetc.lambda.reduction.Reducer;
import inetc.runtime.Limits;
import inetc.runtime.ReductionException;
import inetc.runtime.Term;
import inetc.source.DeepStack;
import inetc.source.Source;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Finds the normal forms of λ-terms that are given as text, in any notation of {@code .lam} files.
 * It needs no compiler. An instance is immutable, and several threads may use it at once.
 *
 * <pre>{@code
 * LambdaEvaluator lambda = new LambdaEvaluator().define("twice = \\f x. f (f x)");
 * long sixteen = lambda.evaluate("twice twice 2").toNumber().orElseThrow();
 * }</pre>
 *
 * <p>A mistake in a text throws {@link inetc.source.RejectedException}, whose message shows the
 * place. An evaluation throws {@link inetc.runtime.LimitException} at a limit, and {@link
 * java.util.concurrent.CancellationException} if its thread is interrupted.
 */
public final class LambdaEvaluator {
  private final LambdaReader reader;
  private final Map<String, Binder> definitions;
  private final Encoding encoding;
  private final boolean eta;
  private final Limits limits;
  private final Consumer<String> warnings;

  /** With the prelude and the default encoding, to β-normal form, with no limits. */
  public LambdaEvaluator() {
    this(new LambdaReader(true, false), Map.of(), Encoding.AUTO, false, Limits.none(), text -> {});
  }

  private LambdaEvaluator(
      LambdaReader reader,
      Map<String, Binder> definitions,
      Encoding encoding,
      boolean eta,
      Limits limits,
      Consumer<String> warnings) {
    this.reader = reader;
    this.definitions = definitions;
    this.encoding = encoding;
    this.eta = eta;
    this.limits = limits;
    this.warnings = warnings;
  }

  /** Under {@code ABSTRACT}, a result that may be wrong throws {@link ReductionException}. */
  public LambdaEvaluator withEncoding(Inetc.Encoding chosen) {
    return new LambdaEvaluator(
        reader, definitions, Encoding.valueOf(chosen.name()), eta, limits, warnings);
  }

  /** As {@code mlc --eta}. */
  public LambdaEvaluator withEta(boolean reduced) {
    return new LambdaEvaluator(reader, definitions, encoding, reduced, limits, warnings);
  }

  /** They are for each evaluation. */
  public LambdaEvaluator withLimits(Limits bounds) {
    return new LambdaEvaluator(reader, definitions, encoding, eta, bounds, warnings);
  }

  /** False is {@code mlc --no-prelude}. */
  public LambdaEvaluator withPrelude(boolean predefined) {
    LambdaReader changed = new LambdaReader(predefined, false, null, reader.letters());
    return new LambdaEvaluator(changed, definitions, encoding, eta, limits, warnings);
  }

  /** As {@code mlc --letters}. */
  public LambdaEvaluator withLetters(boolean single) {
    LambdaReader changed = new LambdaReader(reader.prelude(), false, null, single);
    return new LambdaEvaluator(changed, definitions, encoding, eta, limits, warnings);
  }

  /** Warnings about a text, as the commands print them, are dropped unless they have a listener. */
  public LambdaEvaluator withWarnings(Consumer<String> listener) {
    return new LambdaEvaluator(reader, definitions, encoding, eta, limits, listener);
  }

  /** An evaluator that also knows the definitions in a text. A term at its end is ignored. */
  public LambdaEvaluator define(String text) {
    LambdaProgram program = read(text, source -> reader.readMore(source, definitions));
    return new LambdaEvaluator(reader, program.names().own(), encoding, eta, limits, warnings);
  }

  /** The normal form of a term, which may come after definitions of its own. */
  public Term evaluate(String text) {
    LambdaProgram program = read(text, source -> reader.read(source, definitions));
    ByteArrayOutputStream doubts = new ByteArrayOutputStream();
    Term result =
        new Reducer(
                limits,
                Reducer.Watch.NOTHING,
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                new PrintStream(doubts, true, UTF_8))
            .normalForm(program.at().source(), program.terms().get(0), encoding, eta);
    if (doubts.size() > 0) {
      throw new ReductionException(doubts.toString(UTF_8).strip());
    }
    return result;
  }

  private LambdaProgram read(String text, Function<Source, LambdaProgram> reading) {
    Source source = new Source("<term>", text);
    LambdaProgram program = DeepStack.call(source, () -> reading.apply(source));
    program.warnings().forEach(warning -> warnings.accept(warning.render()));
    return program;
  }
}
