package inetc.cli;

import static java.util.Objects.requireNonNullElse;

import inetc.api.InMemoryCompiler;
import inetc.api.Installation;
import inetc.compiler.crossing.Crossings;
import inetc.compiler.crossing.SharedTypes;
import inetc.compiler.emit.JavaEmitter;
import inetc.compiler.emit.Standalone;
import inetc.compiler.plan.Level;
import inetc.compiler.plan.Order;
import inetc.compiler.plan.Plan;
import inetc.frontend.Options;
import inetc.pipeline.BoundConstants;
import inetc.pipeline.InputLanguage;
import inetc.pipeline.NetLanguage;
import inetc.pipeline.Pipeline;
import inetc.runtime.Exports;
import inetc.runtime.Program;
import inetc.source.Source;
import inetc.system.InteractionSystem;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code inc}: interaction system to Java. */
@Command(
    name = "inc",
    description = "Compiles an interaction system into a Java class that reduces it.",
    mixinStandardHelpOptions = true,
    versionProvider = Launch.Version.class,
    sortOptions = false,
    customSynopsis = "inc [OPTIONS] [FILE] [--run [-- OPTION... ARG...]]",
    footer = {
      "",
      "Examples:",
      "  mlc term.lam | inc -o Net.java",
      "  javac -cp \"$(inc --classpath)\" Net.java",
      "  java -cp \"$(inc --classpath):.\" Net",
      "",
      "  inc fib.inet --run -- --stats --timeout 10",
      "  mlc --strategy name add.bnl | inc --view add.html",
      "  inc sort.in --emit inet -o sort.inet",
      "",
      "Exit status: 0 done, 1 input rejected, 2 wrong usage, 3 a limit was reached,",
      "4 the run failed."
    })
public final class IncCommand implements IntSupplier {
  private static final String DEFAULT_CLASS = "Net";

  /** What is written. */
  private enum Product {
    JAVA,
    INET
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The system; - or none is standard input.")
  private @Nullable Path file;

  @Option(
      names = "-o",
      paramLabel = "Name.java",
      description = "The class is named after the file. Default: class Net on standard output.")
  private @Nullable Path outputFile;

  @Option(
      names = "--lang",
      paramLabel = "LANG",
      description = "inet, stack or inpla. Default: by the extension (.stack, .in), else inet.")
  private @Nullable NetLanguage language;

  @Option(
      names = "--emit",
      paramLabel = "WHAT",
      description = "java (the default), or inet to convert the system to .inet text.")
  private Product product = Product.JAVA;

  @Option(names = "--package", paramLabel = "NAME", description = "The package of the class.")
  private String packageName = "";

  @Option(
      names = "--types",
      paramLabel = "FILE=CLASS",
      description = "The data types imported from FILE are those of CLASS, which is made from it.")
  private List<String> sharedTypes = new ArrayList<>();

  @Option(
      names = "--run",
      description =
          "Compile in memory and run. What follows -- goes to the program:"
              + " ARGs, --batch, --stats, --threads N, --limit N, --timeout SECONDS.")
  private boolean run;

  @Option(
      names = "--standalone",
      description = "Include the runtime: java Net.java needs nothing else.")
  private boolean standalone;

  @Option(
      names = "--fair",
      description =
          "Reduce every active pair sooner or later, and end a run once its result is complete.")
  private boolean fair;

  @Option(
      names = "--weak",
      description = "Reduce only what the result or a free port needs, as Inpla's -w does.")
  private boolean weak;

  @Option(
      names = "--define",
      paramLabel = "NAME=VALUE",
      description = "Bind a constant of a program for Inpla, as its -d does.")
  private List<String> definitions = new ArrayList<>();

  @Mixin private PictureOptions pictures = new PictureOptions();

  @Option(
      names = "--trace",
      description = "Make a program that prints each step on standard error.")
  private boolean trace;

  @Option(names = "--check", description = "Only check the system.")
  private boolean check;

  @Option(names = "--classpath", description = "Print the path of the runtime jar.")
  private boolean classpath;

  @Option(
      names = "-O0",
      description = "Do not optimise: one class for each agent, one method for each rule.")
  private boolean unoptimised;

  @Option(
      names = "--no-direct-calls",
      description = "As -O0, and allocate every agent and queue every pair; for comparison.")
  private boolean noDirectCalls;

  private final Streams streams;
  private final String[] programArguments;

  private final Runner runner;

  /** What {@code --run} does with the Java of a class; it returns the exit status. */
  interface Runner {
    int run(String className, String java);
  }

  private IncCommand(Streams streams, String[] programArguments, Runner runner) {
    this.streams = streams;
    this.programArguments = programArguments;
    this.runner = runner;
  }

  public static void main(String[] args) {
    OptionalInt status =
        CompilingProcess.suits(List.of(own(args)))
            ? CompilingProcess.run(args, passedOn(args))
            : OptionalInt.empty();
    System.exit(status.isPresent() ? status.getAsInt() : run(args, Streams.standard()));
  }

  /** Runs the command, and returns its exit status. */
  public static int run(String[] args, Streams streams) {
    return run(
        args,
        streams,
        (className, java) -> {
          Program program = InMemoryCompiler.load(className, java);
          return streams.areStandard()
              ? program.execute(passedOn(args))
              : program.execute(passedOn(args), streams.in(), streams.out(), streams.err());
        });
  }

  static int run(String[] args, Streams streams, Runner runner) {
    return Launch.run(new IncCommand(streams, passedOn(args), runner), own(args), streams);
  }

  private static String[] own(String[] args) {
    List<String> words = List.of(args);
    int dashes = words.indexOf("--");
    return dashes >= 0 && words.subList(0, dashes).contains("--run")
        ? Arrays.copyOf(args, dashes)
        : args;
  }

  private static String[] passedOn(String[] args) {
    return Arrays.copyOfRange(args, Math.min(own(args).length + 1, args.length), args.length);
  }

  @Override
  public int getAsInt() {
    if (classpath) {
      new Output(null).write(Installation.runtimeJar() + "\n", streams);
      return 0;
    }
    Input input = new Input(file);
    Output output = new Output(outputFile);
    String className = product == Product.JAVA ? className(output) : DEFAULT_CLASS;
    checkUsage();
    pictures.check(input);
    output.refuseToOverwrite(input);
    Source source = input.read(streams);
    WrongCommand.refuseProgram(source, language == null);
    NetLanguage chosen =
        requireNonNullElse(
            language,
            InputLanguage.ofFile(input.name(), NetLanguage.class).orElse(NetLanguage.INET));
    Options options =
        Options.NONE
            .with(Pipeline.LEVEL, level())
            .with(Pipeline.FOR_READING, !run || outputFile != null)
            .with(Pipeline.ORDER, fair ? Order.FAIR : weak ? Order.WEAK : null)
            .with(BoundConstants.OPTION, definitions(chosen));
    Pipeline pipeline = new Pipeline(source, options, streams::warn);
    InteractionSystem system = pipeline.read(chosen);
    if (pictures.areWanted()) {
      pictures.write(pipeline, system, chosen != NetLanguage.INET, streams);
      return 0;
    } else if (product == Product.INET) {
      output.write(pipeline.inet(system), streams);
      return 0;
    }
    SharedTypes shared = SharedTypes.parse(sharedTypes, system);
    Plan plan =
        new Pipeline(source, options.with(SharedTypes.CLASSES, shared), streams::warn)
            .plan(withNeededExports(system));
    if (check) {
      return 0;
    }
    String java = pipeline.java(plan, packageName, className);
    if (!run || outputFile != null) {
      output.write(standalone ? Standalone.of(java, className) : java, streams);
    }
    if (!run) {
      return 0;
    }
    return runner.run(packageName.isEmpty() ? className : packageName + "." + className, java);
  }

  private Level level() {
    if (trace || pictures.areWanted()) {
      return Level.TRACED;
    }
    return noDirectCalls ? Level.QUEUED : unoptimised ? Level.DIRECT : Level.FULL;
  }

  private BoundConstants definitions(NetLanguage chosen) {
    Map<String, Long> values = new HashMap<>();
    for (String definition : definitions) {
      String[] parts = definition.split("=", 2);
      if (chosen != NetLanguage.INPLA) {
        throw CommandException.usage("--define is for programs for Inpla");
      } else if (!BoundConstants.isName(parts[0])
          || !definition.matches("[^=]*=-?[0-9]+")
          || new BigInteger(parts[1]).bitLength() >= Long.SIZE) {
        throw CommandException.usage(
            "--define needs a capitalised name and a 64-bit integer, as in N=10, not '"
                + definition
                + "'");
      } else if (values.put(parts[0], Long.valueOf(parts[1])) != null) {
        throw CommandException.usage("--define gives '" + parts[0] + "' twice");
      }
    }
    return new BoundConstants(values);
  }

  private void checkUsage() {
    if (check && (run || outputFile != null)) {
      throw CommandException.usage("--check goes with neither --run nor -o");
    } else if (!JavaEmitter.isPackageName(packageName)) {
      throw CommandException.usage("'" + packageName + "' cannot name a Java package");
    } else if (product == Product.INET && (run || check || !packageName.isEmpty())) {
      throw CommandException.usage("--emit inet goes with none of --run, --check and --package");
    } else if (run && !sharedTypes.isEmpty()) {
      throw CommandException.usage("--types needs other classes, which --run does not have");
    } else if (fair && weak) {
      throw CommandException.usage("--fair and --weak are two orders of reduction; choose one");
    } else if ((fair || weak) && (product == Product.INET || level() == Level.TRACED)) {
      throw CommandException.usage(
          "--fair and --weak go with none of --emit inet, --trace and the pictures");
    } else if (standalone && product == Product.INET) {
      throw CommandException.usage("--standalone needs a Java class");
    } else if (run && !Installation.hasCompiler()) {
      throw CommandException.usage(
          "--run needs a JDK, and this Java has no compiler; set JAVA_HOME to one");
    }
    if (pictures.areWanted()
        && (run || check || standalone || outputFile != null || product == Product.INET)) {
      throw CommandException.usage(
          "a picture goes with none of --run, --check, --standalone, --emit and -o");
    }
  }

  /** A class that is only run compiles sooner without those that its arguments do not go to. */
  private InteractionSystem withNeededExports(InteractionSystem system) {
    if (!run || outputFile != null) {
      return system;
    }
    return Exports.areNeededBy(programArguments)
        ? Crossings.forCommand(system)
        : system.withoutExports();
  }

  private static String className(Output output) {
    if (output.file() == null) {
      return DEFAULT_CLASS;
    }
    String fileName = String.valueOf(output.file().getFileName());
    if (!fileName.endsWith(".java")) {
      throw CommandException.usage("-o needs a file such as Net.java, not '" + output.file() + "'");
    }
    String name = fileName.substring(0, fileName.length() - ".java".length());
    if (!JavaEmitter.isClassName(name)) {
      throw CommandException.usage(
          "the class is named after the file, and cannot be called '" + name + "'");
    }
    return name;
  }
}
