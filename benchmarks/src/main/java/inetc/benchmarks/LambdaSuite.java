package inetc.benchmarks;

import inetc.lam.syntax.Lambda;
import inetc.lam.syntax.LambdaReader;
import inetc.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Ordinary λ programs as whole processes: beside the term compiled to closures, and beside John
 * Tromp's {@code nf} if its command is given.
 */
record LambdaSuite(Bench bench, @Nullable Path nf) {
  private static final Path SHARED = Path.of("../shared/cases/speed");

  /** Those whose time goes into a large normal form. */
  private static final Set<String> LARGE = Set.of("numeral.lam", "tree.lam");

  private static final Map<String, String> HEAPS =
      Map.of("sieve.lam", "64m", "numeral.lam", "256m");

  void run() throws IOException, InterruptedException {
    List<Path> programs = new ArrayList<>(Sources.lambdaPrograms());
    if (Files.isDirectory(SHARED)) {
      try (Stream<Path> files = Files.list(SHARED)) {
        programs.addAll(files.filter(file -> file.toString().endsWith(".lam")).sorted().toList());
      }
    } else {
      System.err.println("Skipping " + SHARED + ", which is missing.");
    }
    Table.begin(
        "The lambda-calculus",
        "program",
        "closures, s",
        "`need`, s",
        "`auto`, s",
        "`nf`, s",
        "`need` / closures",
        "`auto` / `need`",
        "`auto` / `nf`");
    List<Double> overClosures = new ArrayList<>();
    List<Double> overNeed = new ArrayList<>();
    List<Double> overNf = new ArrayList<>();
    List<Object[]> targets = new ArrayList<>();
    for (Path program : programs) {
      String name = program.getFileName().toString();
      Lambda term = new LambdaReader(true, false).read(Source.read(program)).terms().get(0);
      Compiled auto = Compiled.quickly(program);
      List<Contender> sides = new ArrayList<>();
      sides.add(javac(ClosureCompiler.lazy(term)));
      sides.add(bench.process(Compiled.quickly(program, "--encoding", "need"), 1));
      sides.add(bench.process(auto, 1));
      if (LARGE.contains(name)) {
        sides.add(javac(ClosureCompiler.strict(term)));
      }
      double[] s = bench.agreeing(sides.toArray(Contender[]::new));
      double theirs = timeOfNf(term);
      overClosures.add(s[1] / s[0]);
      overNeed.add(s[2] / s[1]);
      if (!Double.isNaN(theirs)) {
        overNf.add(s[2] / theirs);
      }
      Table.row(name, s[0], s[1], s[2], theirs, s[1] / s[0], s[2] / s[1], s[2] / theirs);
      if (LARGE.contains(name)) {
        targets.add(atMost(name + ": `auto` / Java's lambdas", s[2] / s[3], 1.5));
      }
      if (HEAPS.containsKey(name)) {
        boolean fits = bench.process(auto, 1, "-Xmx" + HEAPS.get(name)).attempt().status() == 0;
        targets.add(
            new Object[] {name + ": `auto` in " + HEAPS.get(name), "", Table.verdict(fits)});
      }
    }
    Table.begin("Targets for the lambda-calculus", "measure", "ratio", "target");
    Table.row(atMost("`need` / closures, geometric mean", Table.geometricMean(overClosures), 1.3));
    Table.row(atMost("`need` / closures, worst", Collections.max(overClosures), 2));
    Table.row(atMost("`auto` / `need`, worst", Collections.max(overNeed), 1.25));
    if (!overNf.isEmpty()) {
      Table.row(atMost("`auto` / `nf`, geometric mean", Table.geometricMean(overNf), 1));
    }
    targets.forEach(Table::row);
  }

  private static Object[] atMost(String measure, double ratio, double target) {
    return new Object[] {measure, ratio, Table.atMost(target, ratio)};
  }

  private Contender javac(String java) throws IOException, InterruptedException {
    Path file = Sources.write("Net.java", java);
    Contender.process(Bench.tool("javac"), file.toString()).run();
    return bench.process(new Compiled(Objects.requireNonNull(file.getParent()), 0, 0), 1);
  }

  /**
   * NaN if it does not finish. It prints in a notation of its own, so only its status is checked.
   */
  private double timeOfNf(Lambda term) throws IOException, InterruptedException {
    if (nf == null) {
      return Double.NaN;
    }
    Path bits = Sources.write("term.blc", BinaryLambda.of(term));
    String script = "timeout 60 \"$0\" -b <\"$1\" 2>/dev/null";
    Contender contender = Contender.process("sh", "-c", script, nf.toString(), bits.toString());
    return contender.attempt().status() == 0 ? bench.differing(contender)[0] : Double.NaN;
  }
}
