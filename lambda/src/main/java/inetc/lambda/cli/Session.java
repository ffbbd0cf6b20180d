package inetc.lambda.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import inetc.cli.CommandException;
import inetc.cli.Input;
import inetc.cli.Streams;
import inetc.lam.encoding.Encoding;
import inetc.lam.options.Display;
import inetc.lam.options.Io;
import inetc.lam.syntax.BinaryReader;
import inetc.lam.syntax.Binder;
import inetc.lam.syntax.Lambda;
import inetc.lam.syntax.LambdaProgram;
import inetc.lambda.reduction.Reducer;
import inetc.lambda.reduction.ResultText;
import inetc.pipeline.InputLanguage;
import inetc.pipeline.SourceLanguage;
import inetc.runtime.LimitException;
import inetc.runtime.ReductionException;
import inetc.runtime.Term;
import inetc.source.DeepStack;
import inetc.source.Source;
import java.io.PrintStream;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads texts, keeps their definitions for the next, and evaluates their terms. */
final class Session {
  final Settings settings;
  private final Streams streams;
  private final Reducer.Watch watch;
  private Map<String, Binder> definitions = Map.of();
  private @Nullable Reducer reducer;

  Session(Settings settings, Reducer.Watch watch, Streams streams) {
    this.settings = settings;
    this.watch = watch;
    this.streams = streams;
  }

  /** By its extension, unless that is none of the λ-calculus. */
  static SourceLanguage languageOf(Input input) {
    return InputLanguage.ofFile(input.name(), SourceLanguage.class)
        .filter(language -> language == SourceLanguage.BLC || language == SourceLanguage.BLC8)
        .orElse(SourceLanguage.LAM);
  }

  Map<String, Binder> definitions() {
    return definitions;
  }

  /** Makes changed settings count. */
  void renew() {
    reducer = null;
  }

  /** Reads a program, which must have a term. */
  LambdaProgram read(Source source, SourceLanguage language, boolean lines, @Nullable Io io) {
    return accept(
        source,
        () ->
            language == SourceLanguage.LAM
                ? settings.reader(lines).read(source, definitions)
                : BinaryReader.read(source, language == SourceLanguage.BLC8, io));
  }

  /** Reads definitions, a term or both. */
  LambdaProgram readMore(Source source, SourceLanguage language) {
    return language == SourceLanguage.LAM
        ? accept(source, () -> settings.reader(false).readMore(source, definitions))
        : read(source, language, false, null);
  }

  private LambdaProgram accept(Source source, Supplier<LambdaProgram> reading) {
    LambdaProgram program = DeepStack.call(source, reading);
    program.warnings().forEach(streams::warn);
    definitions = program.names().own().isEmpty() ? definitions : program.names().own();
    return program;
  }

  /** The normal form of one of a program's terms, as text. */
  String evaluate(LambdaProgram program, Lambda term) {
    Display display = requireNonNullElse(settings.display, program.notation().display());
    return measured(
        () -> ResultText.of(normalForm(program, term), display, program, !settings.beta));
  }

  private Term normalForm(LambdaProgram program, Lambda term) {
    // The steps of a race would be those of two nets.
    boolean plain = watch == Reducer.Watch.STEPS && settings.encoding == Encoding.AUTO;
    Encoding encoding = plain ? Encoding.NEED : settings.encoding;
    try {
      return reducer().normalForm(program.at().source(), term, encoding, !settings.beta);
    } catch (ReductionException e) {
      if (encoding != Encoding.ABSTRACT) {
        throw e;
      }
      streams.report("warning: " + e.getMessage() + "; this result is that of optimal\n");
      return reducer().normalForm(program.at().source(), term, Encoding.OPTIMAL, !settings.beta);
    }
  }

  void transfer(LambdaProgram program, Io io) {
    measured(
        () -> {
          reducer().transfer(program.at().source(), program.terms().get(0), io);
          return "";
        });
  }

  private String measured(Supplier<String> evaluation) {
    try {
      return evaluation.get();
    } catch (LimitException e) {
      throw new CommandException(CommandException.LIMIT_REACHED, String.valueOf(e.getMessage()));
    } catch (ReductionException e) {
      throw new CommandException(CommandException.FAILED, String.valueOf(e.getMessage()));
    } finally {
      if (settings.performance) {
        Map<String, String> figures = figures();
        streams.report(
            String.format(
                Locale.ROOT,
                "%s(%s), %.0f ms\n",
                figures.getOrDefault("interactions", "0"),
                figures.getOrDefault("beta", "0"),
                1000 * Double.parseDouble(figures.getOrDefault("seconds", "0"))));
      }
    }
  }

  /** Those of the last term. */
  Map<String, String> figures() {
    return reducer().figures();
  }

  private Reducer reducer() {
    if (reducer == null) {
      boolean steps = watch == Reducer.Watch.STEPS;
      reducer =
          new Reducer(
              settings.limits(),
              settings.performance && !steps ? Reducer.Watch.RULES : watch,
              streams.in(),
              streams.out(),
              new PrintStream(steps ? new Outlet(streams.out()) : streams.err(), true, UTF_8));
    }
    return reducer;
  }
}
