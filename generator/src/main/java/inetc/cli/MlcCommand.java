package inetc.cli;

import static inetc.frontend.Option.EMIT;
import static inetc.frontend.Option.LETTERS;
import static inetc.frontend.Option.LINES;
import static inetc.frontend.Option.NO_PRELUDE;
import static inetc.frontend.Option.WEAK_HEAD;
import static java.util.Objects.requireNonNullElse;

import inetc.frontend.Options;
import inetc.frontend.Stage;
import inetc.functional.FunctionalFrontEnd;
import inetc.functional.lowering.Strategy;
import inetc.lam.LambdaFrontEnd;
import inetc.lam.encoding.Encoding;
import inetc.lam.options.Display;
import inetc.lam.options.Io;
import inetc.lam.options.Notation;
import inetc.lam.options.Storage;
import inetc.pipeline.InputLanguage;
import inetc.pipeline.Pipeline;
import inetc.pipeline.SourceLanguage;
import inetc.source.Source;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mlc}: source program to interaction system. */
@Command(
    name = "mlc",
    description = "Translates a program into an interaction system (.inet text) for inc.",
    mixinStandardHelpOptions = true,
    versionProvider = Launch.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Examples:",
      "  mlc -e '^ 2 3' | inc --run",
      "  mlc term.lam | inc -o Net.java",
      "  mlc --lines --eta terms.lam -o terms.inet",
      "  mlc --strategy need primes.fun | inc --run",
      "",
      "Exit status: 0 done, 1 input rejected, 2 wrong usage, 3 out of memory."
    })
public final class MlcCommand implements IntSupplier {
  /** The values of {@code --emit}: a {@link Stage}, or a {@link Storage} for a λ-term. */
  private enum Emitted {
    INET,
    RHO,
    TYPES,
    BLC,
    BLC8
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The program; - or none is standard input.")
  private @Nullable Path file;

  @Option(names = "-e", paramLabel = "TEXT", description = "The program itself, in place of FILE.")
  private @Nullable String text;

  @Option(names = "-o", paramLabel = "FILE", description = "Default: standard output.")
  private @Nullable Path outputFile;

  @Option(
      names = "--lang",
      paramLabel = "LANG",
      description = "lam, blc, blc8, bnl, blr, fun or rho. Default: the extension, else lam.")
  private @Nullable SourceLanguage language;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = {
        "For lam. Always right: auto (the default, a race), need, closed, optimal and standard.",
        "abstract: no oracle; it warns where it may be wrong.",
        "mlc: the Macro Lambda Calculus paper's rules, which loop on some terms."
      })
  private @Nullable Encoding encoding;

  @Option(
      names = "--strategy",
      paramLabel = "NAME",
      description =
          "For the other languages: name, need, value or parallel. Default: value for bnl, else parallel.")
  private @Nullable Strategy strategy;

  @Option(
      names = "--notation",
      paramLabel = "NAME",
      description = "For lam: mlc, textbook, tromp or de-bruijn. Default: by the text.")
  private @Nullable Notation notation;

  @Option(
      names = "--print",
      paramLabel = "NAME",
      description =
          "How a lam result prints: mlc, textbook, de-bruijn, blc, or names for numerals and defined names. Default: as the input.")
  private @Nullable Display display;

  @Option(
      names = "--io",
      paramLabel = "UNIT",
      description =
          "bits or bytes: a lam program is a function from standard input to standard output, as lazy lists.")
  private @Nullable Io io;

  @Option(names = "--eta", description = "Eta-reduce the result of a lam term.")
  private boolean eta;

  @Option(names = "--whnf", description = "Stop at weak head normal form, in lam and bnl.")
  private boolean weakHead;

  @Option(names = "--lines", description = "Each line is a term, and gives a line of output.")
  private boolean lines;

  @Option(
      names = "--letters",
      description = "In lam, bnl and blr, a variable is one letter with any digits or primes.")
  private boolean letters;

  @Option(
      names = "-O0",
      description = "In blr, fun and rho, neither specialise nor fuse functions.")
  private boolean asWritten;

  @Option(names = "--fuse", description = "In bnl, specialise and fuse functions and iterators.")
  private boolean fuse;

  @Option(names = "--no-prelude", description = "Predefine no names.")
  private boolean noPrelude;

  @Option(
      names = "--emit",
      paramLabel = "STAGE",
      description = "What to print: inet (the default), rho or types; for lam, blc or blc8.")
  private Emitted stage = Emitted.INET;

  private final Streams streams;

  private MlcCommand(Streams streams) {
    this.streams = streams;
  }

  public static void main(String[] args) {
    System.exit(run(args, Streams.standard()));
  }

  /** Runs the command, and returns its exit status. */
  public static int run(String[] args, Streams streams) {
    return Launch.run(new MlcCommand(streams), args, streams);
  }

  @Override
  public int getAsInt() {
    Input input = new Input(file);
    Output output = new Output(outputFile);
    if (text != null && file != null) {
      throw CommandException.usage("give a FILE or -e, not both");
    }
    SourceLanguage chosen =
        requireNonNullElse(
            language,
            InputLanguage.ofFile(input.name(), SourceLanguage.class).orElse(SourceLanguage.LAM));
    Options options = options();
    chosen.check(options);
    if (text != null && chosen == SourceLanguage.BLC8) {
      throw CommandException.usage("blc8 is bytes, so it needs a FILE; -e takes --lang blc");
    }
    output.refuseToOverwrite(input);
    Source source = text == null ? input.read(streams, chosen) : new Source("<-e>", text);
    WrongCommand.refuseSystem(source, language == null);
    String translated = new Pipeline(source, options, streams::warn).translate(chosen);
    output.write(
        translated.getBytes(
            stage == Emitted.BLC8 ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8),
        streams);
    return 0;
  }

  private Options options() {
    boolean binary = stage == Emitted.BLC || stage == Emitted.BLC8;
    return Options.NONE
        .with(LambdaFrontEnd.ENCODING, encoding)
        .with(FunctionalFrontEnd.STRATEGY, strategy)
        .with(LambdaFrontEnd.ETA, eta)
        .with(LambdaFrontEnd.NOTATION, notation)
        .with(LambdaFrontEnd.PRINT, display)
        .with(LambdaFrontEnd.IO, io)
        .with(WEAK_HEAD, weakHead)
        .with(LINES, lines)
        .with(LETTERS, letters)
        .with(FunctionalFrontEnd.AS_WRITTEN, asWritten)
        .with(FunctionalFrontEnd.FUSE, fuse)
        .with(NO_PRELUDE, noPrelude)
        .with(LambdaFrontEnd.CONVERT, binary ? Storage.valueOf(stage.name()) : null)
        .with(EMIT, binary ? null : Stage.valueOf(stage.name()));
  }
}
