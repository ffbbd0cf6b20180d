package inetc.lambda.cli;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import inetc.cli.CommandException;
import inetc.cli.Input;
import inetc.cli.Launch;
import inetc.cli.Output;
import inetc.cli.Streams;
import inetc.frontend.Options;
import inetc.lam.LambdaFrontEnd;
import inetc.lam.options.Io;
import inetc.lam.syntax.Lambda;
import inetc.lam.syntax.LambdaProgram;
import inetc.lam.syntax.Nameless;
import inetc.lambda.reduction.Reducer;
import inetc.notation.inet.InetWriter;
import inetc.pipeline.SourceLanguage;
import inetc.source.DeepStack;
import inetc.source.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lambda}: a term to its normal form, with the command line of the original MLC. */
@Command(
    name = "lambda",
    description = "Evaluates a lambda term at once. With no term, on a terminal, it is a prompt.",
    versionProvider = Launch.Version.class,
    modelTransformer = LambdaCommand.TermsMayStartWithMinus.class,
    sortOptions = false,
    customSynopsis = "lambda [OPTIONS] [TERM | -f FILE]",
    footer = {
      "",
      "Examples:",
      "  lambda '^ 2 3' --print names",
      "  lambda --letters '(\\xy.x) a b'",
      "  lambda -a optimal -p -f term.lam",
      "  echo hello | lambda --io bytes -f reverse.lam",
      "",
      "Exit status: 0 done, 1 input rejected, 2 wrong usage, 3 a limit was reached,",
      "4 the run failed."
    })
public final class LambdaCommand implements IntSupplier {
  /** As {@code - 3 2} does. */
  static final class TermsMayStartWithMinus implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      command.parser().unmatchedOptionsArePositionalParams(true);
      return command;
    }
  }

  /** The values of {@code --lang}. */
  private enum Stored {
    LAM,
    BLC,
    BLC8
  }

  @Parameters(
      paramLabel = "TERM",
      description = "The term, or with -f its file. Default: standard input.")
  private List<String> operands = List.of();

  @Option(
      names = {"-f", "--file"},
      description = "TERM names a file; - is standard input.")
  private boolean fromFile;

  @Option(
      names = {"-m", "--macros"},
      paramLabel = "FILE",
      description = "Definitions to use in place of the prelude.")
  private @Nullable Path macros;

  @Option(
      names = "--lang",
      paramLabel = "LANG",
      description = "lam, blc or blc8. Default: the extension, else lam.")
  private @Nullable Stored stored;

  @Mixin private final Settings settings = new Settings();

  @Option(names = "--lines", description = "Each line is a term, and gives a line of output.")
  private boolean lines;

  @Option(names = "--batch", description = "Answer each line of standard input as it comes.")
  private boolean batch;

  @Option(
      names = "--io",
      paramLabel = "UNIT",
      description =
          "bits or bytes: the term is a function from standard input to standard output, as lazy lists.")
  private @Nullable Io io;

  @Option(
      names = {"-s", "--stats"},
      paramLabel = "FILE",
      description = "Save the count of each rule, as JSON.")
  private @Nullable Path statistics;

  @Option(
      names = {"-t", "--term"},
      description = "Print the term with its definitions as redexes, on standard error.")
  private boolean expanded;

  @Option(
      names = {"-i", "--inet"},
      description = "Print the term's interaction system, as mlc does, and evaluate nothing.")
  private boolean system;

  @Option(
      names = {"-d", "--debug"},
      description = "Print each interaction.")
  private boolean steps;

  @Option(
      names = {"-e", "--exec"},
      hidden = true)
  private boolean m4;

  @SuppressWarnings("UnusedVariable") // picocli answers it.
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help message and exit.")
  private boolean help;

  @SuppressWarnings("UnusedVariable") // picocli answers it.
  @Option(
      names = {"-v", "-V", "--version"},
      versionHelp = true,
      description = "Print version information and exit.")
  private boolean version;

  private final Streams streams;

  private LambdaCommand(Streams streams) {
    this.streams = streams;
  }

  public static void main(String[] args) {
    System.exit(run(args, Streams.standard()));
  }

  /** Runs the command, and returns its exit status. */
  public static int run(String[] args, Streams streams) {
    return Launch.run(new LambdaCommand(streams), args, streams);
  }

  @Override
  public int getAsInt() {
    check();
    settings.noPrelude |= macros != null;
    Reducer.Watch watch =
        steps
            ? Reducer.Watch.STEPS
            : statistics != null ? Reducer.Watch.RULES : Reducer.Watch.NOTHING;
    try {
      if (batch) {
        return new Batch(settings, watch, streams).run(language(new Input(null)), this::prepare);
      }
      Session session = new Session(settings, watch, streams);
      prepare(session);
      if (operands.isEmpty() && streams.areStandard() && Prompt.isTerminal()) {
        new Prompt(session, streams).run();
      } else {
        evaluate(session);
      }
      return 0;
    } catch (UncheckedIOException e) {
      IOException cause = requireNonNullElse(e.getCause(), new IOException(e));
      // Whoever closed the pipe has all that they want.
      if (String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
        return 0;
      }
      throw new CommandException(
          CommandException.FAILED, "cannot write to standard output: " + cause.getMessage());
    }
  }

  private void check() {
    for (String operand : operands) {
      if (operand.matches("--?[a-zA-Z][\\w-]*(=.*)?")) {
        throw CommandException.usage("Unknown option: '" + operand + "'");
      }
    }
    refuse(m4, "-e (--exec) is not supported: run m4 yourself, as in 'm4 FILE | lambda'");
    refuse(operands.size() > 1, "there can be only one TERM; put it in quotes");
    refuse(fromFile && operands.isEmpty(), "-f needs a FILE");
    refuse(
        stored == Stored.BLC8 && (batch || (!fromFile && !operands.isEmpty())),
        "blc8 is bytes, so it needs -f FILE");
    refuse(
        batch && (!operands.isEmpty() || io != null || system || expanded || statistics != null),
        "--batch reads its terms from standard input, and cannot go with --io, -i, -s or -t");
    refuse(
        io != null && (operands.isEmpty() || (fromFile && operands.get(0).equals("-"))),
        "--io gives standard input to the program, so that needs a TERM or a FILE");
    Options options = options().with(inetc.frontend.Option.LINES, lines);
    SourceLanguage.LAM.check(options);
    settings.limits();
  }

  private static void refuse(boolean wrong, String message) {
    if (wrong) {
      throw CommandException.usage(message);
    }
  }

  /** Those of {@code mlc} that say the same. */
  private Options options() {
    return Options.NONE
        .with(LambdaFrontEnd.ENCODING, settings.encoding)
        .with(LambdaFrontEnd.ETA, !settings.beta && io == null)
        .with(LambdaFrontEnd.PRINT, settings.display)
        .with(LambdaFrontEnd.IO, io);
  }

  private void prepare(Session session) {
    if (macros != null) {
      session.readMore(new Input(macros).read(streams, SourceLanguage.LAM), SourceLanguage.LAM);
    }
  }

  private SourceLanguage language(Input input) {
    return stored == null ? Session.languageOf(input) : SourceLanguage.valueOf(stored.name());
  }

  private void evaluate(Session session) {
    Input input = new Input(fromFile ? Path.of(operands.get(0)) : null);
    SourceLanguage language = language(input);
    Source source =
        fromFile || operands.isEmpty()
            ? input.read(streams, language)
            : new Source("<term>", operands.get(0));
    LambdaProgram program = session.read(source, language, lines, io);
    Outlet out = new Outlet(streams.out());
    if (system) {
      out.print(
          DeepStack.call(
              source, () -> InetWriter.write(LambdaFrontEnd.encode(program, options()))));
      return;
    }
    try {
      for (Lambda term : program.terms()) {
        if (expanded) {
          Nameless whole = DeepStack.call(source, () -> Nameless.of(term));
          streams.report(whole.write(program.notation().display()) + "\n");
        }
        if (io == null) {
          out.print(session.evaluate(program, term) + "\n");
        } else {
          session.transfer(program, io);
        }
      }
    } finally {
      if (statistics != null) {
        new Output(statistics).write(json(session.figures()), streams);
      }
    }
  }

  /** The names of the fixed rules need no escapes. */
  private static String json(Map<String, String> figures) {
    return figures.entrySet().stream()
        .filter(figure -> figure.getKey().contains(" >< "))
        .map(figure -> "\t\"" + figure.getKey() + "\": " + figure.getValue())
        .collect(joining(",\n", "{\n", "\n}\n"));
  }
}
