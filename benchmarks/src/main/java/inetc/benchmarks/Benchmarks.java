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
import picocli.CommandLine.Parameters;

/** Times each program beside its baseline, and prints a Markdown table. Runs in the checkout. */
@Command(
    name = "benchmarks/run",
    description = "Times generated code beside its baselines. Every run gets a JVM of its own.")
public final class Benchmarks implements Callable<Integer> {
  private static final Path PROGRAMS = Path.of("benchmarks", "programs");
  private static final Path WORK = Path.of("benchmarks", "target", "work");
  private static final Path LENNART = Path.of("../shared/cases/lambda-n-ways/lennart.lam");

  private static final double NO_TARGET = Double.POSITIVE_INFINITY;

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

  @Parameters(paramLabel = "SUITE", description = "inet, lam, fun or bnl; default all.")
  private List<Suite> suites = List.of(Suite.values());

  private enum Suite {
    INET,
    LAM,
    FUN,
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
    Files.createDirectories(WORK);
    System.out.println("| program | baseline | inetc, s | baseline, s | ratio | target |");
    System.out.println("|---|---|--:|--:|--:|---|");
    for (Suite suite : suites) {
      switch (suite) {
        case INET -> directCalls();
        case LAM -> closureEvaluator();
        case FUN -> handWritten();
        case BNL -> strategies();
      }
    }
    return 0;
  }

  private void directCalls() throws IOException, InterruptedException {
    Path fib = PROGRAMS.resolve("fib.inet");
    compare(
        "fib.inet | `--no-direct-calls`",
        Contender.compiled(fib, WORK.resolve("fib")),
        Contender.compiled(fib, WORK.resolve("fib-queued"), "--no-direct-calls"),
        "-Xmx64m",
        0.5);
  }

  private void closureEvaluator() throws IOException, InterruptedException {
    for (Path program : lambdaPrograms()) {
      String name = program.getFileName().toString();
      compare(
          name + " | closure evaluator",
          Contender.compiled(program, WORK.resolve(name + "-need"), "--encoding", "need"),
          Contender.closureEvaluator(program, WORK.resolve(name + "-closures")),
          "-Xmx4g",
          3);
    }
  }

  private void handWritten() throws IOException, InterruptedException {
    for (String name : List.of("fib", "queens", "quicksort", "mergesort")) {
      compare(
          name + ".fun | " + name + ".inet",
          compiled(name + ".fun"),
          compiled(name + ".inet"),
          name.endsWith("sort") ? "-Xmx256m" : "-Xmx64m",
          2);
    }
    String full = Files.readString(PROGRAMS.resolve("long-list.fun"));
    Path tenth =
        Files.writeString(WORK.resolve("short-list.fun"), full.replace("1000000", "100000"));
    Contender shorter = Contender.compiled(tenth, WORK.resolve("short-list"));
    time("long-list.fun | a tenth of the length", compiled("long-list.fun"), shorter, "-Xmx1g", 12);
  }

  private void strategies() throws IOException, InterruptedException {
    List<Path> programs = programs(".bnl");
    double product = 1;
    for (Path program : programs) {
      String name = program.getFileName().toString();
      Contender need =
          Contender.compiled(program, WORK.resolve(name + "-need"), "--strategy", "need");
      product *= compare(name + " | `--strategy need`", compiled(name), need, "-Xmx2g", NO_TARGET);
    }
    double mean = Math.pow(product, 1.0 / programs.size());
    System.out.printf(
        Locale.ROOT, "| geometric mean | | | | %.2f | %s |%n", mean, verdict(mean, 1));
  }

  private static Contender compiled(String name) throws IOException {
    return Contender.compiled(PROGRAMS.resolve(name), WORK.resolve(name + "-default"));
  }

  private static List<Path> lambdaPrograms() throws IOException {
    List<Path> programs = new ArrayList<>();
    if (Files.exists(LENNART)) {
      String scaled = Files.readString(LENNART).replaceFirst("(?m)^in .*$", LENNART_SCALED);
      programs.add(Files.writeString(WORK.resolve("lennart.lam"), scaled));
    } else {
      System.err.println("Skipping lennart.lam: " + LENNART + " is missing.");
    }
    programs.addAll(programs(".lam"));
    return programs;
  }

  private static List<Path> programs(String extension) throws IOException {
    try (Stream<Path> files = Files.list(PROGRAMS)) {
      return files.filter(file -> file.toString().endsWith(extension)).sorted().toList();
    }
  }

  /** The ratio of two sides' times, and whether they gave the same result. */
  private record Row(double ratio, boolean agreed) {}

  private double compare(
      String label, Contender ours, Contender baseline, String heap, double target)
      throws IOException, InterruptedException {
    Row row = time(label, ours, baseline, heap, target);
    if (!row.agreed()) {
      throw new IOException("the results differ for " + label);
    }
    return row.ratio();
  }

  /** Prints a row. The two sides take turns, so that a slow spell of the machine hits both. */
  private Row time(String label, Contender ours, Contender baseline, String heap, double target)
      throws IOException, InterruptedException {
    List<String> options = Stream.concat(Stream.of(heap), jvmOptions.stream()).toList();
    List<Contender.Run> ourRuns = new ArrayList<>();
    List<Contender.Run> baselineRuns = new ArrayList<>();
    do {
      ourRuns.add(ours.run(options));
      baselineRuns.add(baseline.run(options));
    } while (ourRuns.size() < runs);
    double ratio = median(ourRuns) / median(baselineRuns);
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2f | %.2f | %.2f | %s |%n",
        label,
        median(ourRuns),
        median(baselineRuns),
        ratio,
        verdict(ratio, target));
    Stream<Contender.Run> all = Stream.concat(ourRuns.stream(), baselineRuns.stream());
    return new Row(ratio, all.map(Contender.Run::result).distinct().count() == 1);
  }

  private static String verdict(double ratio, double target) {
    return target == NO_TARGET
        ? ""
        : String.format(
            Locale.ROOT, "at most %.1f: %s", target, ratio <= target ? "met" : "missed");
  }

  private static double median(List<Contender.Run> runs) {
    double[] seconds = runs.stream().mapToDouble(Contender.Run::seconds).sorted().toArray();
    return (seconds[(seconds.length - 1) / 2] + seconds[seconds.length / 2]) / 2;
  }
}
