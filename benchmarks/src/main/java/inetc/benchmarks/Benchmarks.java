package inetc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times each program beside its baseline, and prints a Markdown table. Runs in the checkout. */
@Command(
    name = "benchmarks/run",
    description = "Times generated code beside its baselines. Every run gets a JVM of its own.")
public final class Benchmarks implements Callable<Integer> {
  private static final Path PROGRAMS = Path.of("benchmarks", "programs");
  private static final Path WORK = Path.of("benchmarks", "target", "work");
  private static final Path LENNART = Path.of("../shared/cases/lambda-n-ways/lennart.lam");

  /** 4 * 9! = (1 + 2 + ... + 1703) + 564, where the original checks 6! = (1 + ... + 37) + 17. */
  private static final String LENNART_SCALED =
      "in eqnat (mul (4 Succ Zero) (fac (9 Succ Zero)))"
          + " (add (sumto (1703 Succ Zero)) (564 Succ Zero))";

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this text.")
  boolean help;

  @Option(names = "--runs", paramLabel = "N", description = "Runs of each side; default 3.")
  private int runs = 3;

  @Option(names = "-J", paramLabel = "OPTION", description = "An option for the timed JVMs.")
  private List<String> jvmOptions = new ArrayList<>();

  private Benchmarks() {}

  public static void main(String[] args) {
    CommandLine line = new CommandLine(new Benchmarks());
    line.setExecutionExceptionHandler(
        (failure, command, parsed) -> {
          command.getErr().println("benchmarks/run: error: " + failure.getMessage());
          return 1;
        });
    System.exit(line.execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    System.out.println("| program | baseline | inetc, s | baseline, s | ratio | target |");
    System.out.println("|---|---|--:|--:|--:|---|");
    Path fib = PROGRAMS.resolve("fib.inet");
    compare(
        "fib.inet | `--no-direct-calls`",
        Contender.compiled(fib, WORK.resolve("fib")),
        Contender.compiled(fib, WORK.resolve("fib-queued"), "--no-direct-calls"),
        "-Xmx64m",
        0.5);
    for (Path program : lambdaPrograms()) {
      String name = program.getFileName().toString();
      compare(
          name + " | closure evaluator",
          Contender.compiled(program, WORK.resolve(name + "-need")),
          Contender.closureEvaluator(program, WORK.resolve(name + "-closures")),
          "-Xmx4g",
          3);
    }
    return 0;
  }

  private static List<Path> lambdaPrograms() throws IOException {
    List<Path> programs = new ArrayList<>();
    if (Files.exists(LENNART)) {
      String scaled = Files.readString(LENNART).replaceFirst("(?m)^in .*$", LENNART_SCALED);
      programs.add(Files.writeString(WORK.resolve("lennart.lam"), scaled));
    } else {
      System.err.println("Skipping lennart.lam: " + LENNART + " is missing.");
    }
    try (Stream<Path> files = Files.list(PROGRAMS)) {
      files.filter(file -> file.toString().endsWith(".lam")).sorted().forEach(programs::add);
    }
    return programs;
  }

  /** The two sides take turns, so that a slow spell of the machine hits both. */
  private void compare(String label, Contender ours, Contender baseline, String heap, double target)
      throws IOException, InterruptedException {
    List<String> options = Stream.concat(Stream.of(heap), jvmOptions.stream()).toList();
    List<Contender.Run> ourRuns = new ArrayList<>();
    List<Contender.Run> baselineRuns = new ArrayList<>();
    do {
      ourRuns.add(ours.run(options));
      baselineRuns.add(baseline.run(options));
    } while (ourRuns.size() < runs);
    Stream<Contender.Run> all = Stream.concat(ourRuns.stream(), baselineRuns.stream());
    List<String> results = all.map(Contender.Run::result).distinct().toList();
    if (results.size() > 1) {
      throw new IOException("the results differ for " + label + ": " + results);
    }
    double ratio = median(ourRuns) / median(baselineRuns);
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2f | %.2f | %.2f | at most %.1f: %s |%n",
        label,
        median(ourRuns),
        median(baselineRuns),
        ratio,
        target,
        ratio <= target ? "met" : "missed");
  }

  private static double median(List<Contender.Run> runs) {
    double[] seconds = runs.stream().mapToDouble(Contender.Run::seconds).sorted().toArray();
    return (seconds[(seconds.length - 1) / 2] + seconds[seconds.length / 2]) / 2;
  }
}
