package inetc.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command, which prints a Markdown table for each suite. Runs in the checkout. */
@Command(
    name = "benchmarks/run",
    sortOptions = false,
    description = "Times generated code beside its baselines. Every run gets a process of its own.")
public final class Benchmarks implements Callable<Integer> {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this text.")
  boolean help;

  @Option(names = "--runs", paramLabel = "N", description = "Runs of each side; default 3.")
  private int runs = 3;

  @Option(names = "-J", paramLabel = "OPTION", description = "An option for the timed JVMs.")
  private List<String> jvmOptions = new ArrayList<>();

  @Option(names = "--chart", paramLabel = "FILE", description = "Draw the classic suite, as SVG.")
  private @Nullable Path chart;

  @Option(
      names = "--original",
      paramLabel = "FILE",
      description = "The original MLC's command, lambda.")
  private @Nullable Path original;

  @Option(names = "--nf", paramLabel = "FILE", description = "John Tromp's normaliser, nf.")
  private @Nullable Path nf;

  @Option(
      names = "--hvm",
      paramLabel = "FOLDER",
      description = "HVM2's examples as compiled C for one thread, each under its name.")
  private @Nullable Path hvm;

  @Option(
      names = "--hvm-threaded",
      paramLabel = "FOLDER",
      description = "The same for two threads.")
  private @Nullable Path hvmThreaded;

  @CommandLine.Mixin private final EvaluatorSuite evaluator = new EvaluatorSuite();

  @Option(
      names = "--koka",
      paramLabel = "FOLDER",
      description = "The Java programs of Koka's test/bench, compiled.")
  private @Nullable Path koka;

  @Option(
      names = "--ocaml",
      paramLabel = "FOLDER",
      description = "Its OCaml programs, compiled, each under its name.")
  private @Nullable Path ocaml;

  @ArgGroup(exclusive = false)
  private @Nullable Inpla inpla;

  @Parameters(
      paramLabel = "SUITE",
      description =
          "plain, heaps, classic, hvm, calls, threads, start, memory, growth, size, inet, nets, lam, steps, sharing, original, lambda, fun, filter or bnl; default all.")
  private List<Suite> suites = List.of(Suite.values());

  private enum Suite {
    PLAIN,
    HEAPS,
    CLASSIC,
    HVM,
    CALLS,
    THREADS,
    START,
    MEMORY,
    GROWTH,
    SIZE,
    INET,
    NETS,
    LAM,
    STEPS,
    SHARING,
    ORIGINAL,
    LAMBDA,
    FUN,
    FILTER,
    BNL
  }

  private Benchmarks() {}

  public static void main(String[] args) {
    CommandLine line = new CommandLine(new Benchmarks()).setCaseInsensitiveEnumValuesAllowed(true);
    line.setExecutionExceptionHandler(
        (failure, command, parsed) -> {
          command.getErr().println("benchmarks/run: error: " + failure.getMessage());
          return 1;
        });
    System.exit(line.execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Bench bench = new Bench(runs, jvmOptions);
    ClassicSuite classic = new ClassicSuite(bench, inpla);
    ProcessSuites process = new ProcessSuites(bench);
    LanguageSuites languages = new LanguageSuites(bench);
    for (Suite suite : suites) {
      switch (suite) {
        case CLASSIC -> classic.speed(chart);
        case PLAIN -> new PlainSuite(bench, koka, ocaml).speed();
        case HEAPS -> new PlainSuite(bench, koka, ocaml).heaps();
        case HVM -> new HvmSuite(bench, hvm, hvmThreaded).run();
        case CALLS -> new CallsSuite(bench).run();
        case THREADS -> process.threads();
        case START -> process.start();
        case MEMORY -> process.memory(classic::source);
        case GROWTH -> process.growth();
        case SIZE -> new SizeSuite(bench).run();
        case NETS -> new NetSuite(bench).run();
        case INET -> languages.directCalls();
        case LAM -> new LambdaSuite(bench, nf).run();
        case LAMBDA -> evaluator.run(bench);
        case STEPS -> new SharingSuite(bench).steps();
        case SHARING -> new SharingSuite(bench).races();
        case ORIGINAL -> new SharingSuite(bench).beside(original);
        case FILTER -> new FilterSuite(bench).run();
        case FUN -> languages.handWritten();
        case BNL -> languages.strategies();
      }
    }
    return 0;
  }
}
