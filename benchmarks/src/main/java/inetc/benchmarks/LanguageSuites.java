package inetc.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The time of evaluation in each language, beside another way to evaluate the same. */
record LanguageSuites(Bench bench) {
  private static final double NO_TARGET = Double.NaN;

  void directCalls() throws IOException, InterruptedException {
    begin("Direct calls", "`--no-direct-calls`");
    Path fib = Sources.named("fib.inet");
    compare(fib, compiled(fib, "-Xmx64m"), compiled(fib, "-Xmx64m", "--no-direct-calls"), 0.5);
  }

  void handWritten() throws IOException, InterruptedException {
    begin("The ML-like language", "written as `.inet`");
    for (String name : List.of("fib", "queens", "quicksort", "mergesort")) {
      String heap = name.endsWith("sort") ? "-Xmx256m" : "-Xmx64m";
      Path program = Sources.named(name + ".fun");
      compare(program, compiled(program, heap), compiled(Sources.named(name + ".inet"), heap), 2);
    }
  }

  void strategies() throws IOException, InterruptedException {
    begin("BNL", "`--strategy need`");
    List<Double> ratios = new ArrayList<>();
    for (Path program : Sources.all(".bnl")) {
      Contender need = compiled(program, "-Xmx2g", "--strategy", "need");
      ratios.add(compare(program, compiled(program, "-Xmx2g"), need, NO_TARGET));
    }
    double mean = Table.geometricMean(ratios);
    Table.row("geometric mean", "", "", mean, Table.atMost(1, mean));
  }

  private Contender compiled(Path program, String heap, String... options)
      throws IOException, InterruptedException {
    return bench.evaluation(Compiled.of(program, options), heap);
  }

  private static void begin(String title, String baseline) {
    Table.begin(title, "program", "inetc, s", baseline + ", s", "ratio", "target");
  }

  private double compare(Path program, Contender ours, Contender baseline, double target)
      throws IOException, InterruptedException {
    double[] seconds = bench.agreeing(ours, baseline);
    double ratio = seconds[0] / seconds[1];
    String verdict = Double.isNaN(target) ? "" : Table.atMost(target, ratio);
    Table.row(program.getFileName(), seconds[0], seconds[1], ratio, verdict);
    return ratio;
  }
}
