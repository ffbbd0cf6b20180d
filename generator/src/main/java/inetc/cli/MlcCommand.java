package inetc.cli;

import inetc.encoding.Encoding;
import inetc.encoding.Goal;
import inetc.inet.InetWriter;
import inetc.lambda.LambdaProgram;
import inetc.lambda.LambdaReader;
import inetc.source.DeepStack;
import inetc.source.Source;
import java.nio.file.Path;
import java.util.Set;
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
      "",
      "Exit status: 0 done, 1 input rejected, 2 wrong usage, 3 out of memory."
    })
public final class MlcCommand implements IntSupplier {
  private enum Language {
    LAM
  }

  private enum Stage {
    INET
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

  @Option(names = "--lang", paramLabel = "LANG", description = "lam, the untyped lambda calculus.")
  private @Nullable Language language;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = {
        "auto (the default) and need: call-by-need.",
        "mlc: the Macro Lambda Calculus paper's rules, which loop on some terms."
      })
  private Encoding encoding = Encoding.AUTO;

  @Option(names = "--eta", description = "Eta-reduce the result.")
  private boolean eta;

  @Option(names = "--whnf", description = "Stop at weak head normal form.")
  private boolean weakHead;

  @Option(names = "--lines", description = "Each line is a term, and gives a line of output.")
  private boolean lines;

  @Option(names = "--no-prelude", description = "Predefine no names.")
  private boolean noPrelude;

  @Option(names = "--emit", paramLabel = "STAGE", description = "What to print: inet.")
  private Stage stage = Stage.INET;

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
    } else if (weakHead && !encoding.canStopAtWeakHead()) {
      throw CommandException.usage("--whnf needs --encoding need: the paper's rules always go on");
    } else if (language == null) {
      input.refuseExtensions(Set.of("bnl", "blr", "fun", "rho"));
    }
    output.refuseToOverwrite(input);
    Source source = text == null ? input.read(streams) : new Source("<-e>", text);
    output.write(DeepStack.call(source, () -> translate(source)), streams);
    return 0;
  }

  private String translate(Source source) {
    LambdaProgram program = new LambdaReader(!noPrelude, lines).read(source);
    program.warnings().forEach(warning -> streams.report(warning.render()));
    return switch (stage) {
      case INET -> InetWriter.write(encoding.encode(program, new Goal(weakHead, eta)));
    };
  }
}
