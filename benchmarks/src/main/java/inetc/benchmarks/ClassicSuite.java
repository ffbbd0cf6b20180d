package inetc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The classic programs beside plain Java and, if it is given, beside Inpla. */
record ClassicSuite(Bench bench, @Nullable Inpla inpla) {
  /** Seconds on one thread and on two. Inpla's are NaN without it. */
  record Times(
      String name, double one, double two, double inplaOne, double inplaTwo, double java) {}

  Path source(Classic program) {
    return inpla == null ? Sources.named("classic/" + program.ours + ".in") : inpla.source(program);
  }

  void speed(@Nullable Path chart) throws IOException, InterruptedException {
    Table.begin(
        "The classic programs",
        "program",
        "inetc, s",
        "Inpla, s",
        "times as fast",
        "two threads: inetc, s",
        "Inpla, s",
        "times as fast",
        "plain Java, s",
        "`inc`, s",
        "javac, s");
    List<Times> all = new ArrayList<>();
    for (Classic program : Classic.values()) {
      all.add(measure(program));
    }
    if (inpla != null) {
      List<Double> single = all.stream().map(times -> times.inplaOne() / times.one()).toList();
      double one = Table.geometricMean(single);
      double two =
          Table.geometricMean(all.stream().map(times -> times.inplaTwo() / times.two()).toList());
      Table.row("geometric mean", "", "", one, "", "", two, "", "", "");
      System.out.printf(
          "%nOne thread, %s; each %s. Two threads, each %s.%n",
          Table.atLeast(3.5, one),
          Table.atLeast(1.2, Collections.min(single)),
          Table.atLeast(
              1,
              all.stream()
                  .mapToDouble(times -> times.inplaTwo() / times.two())
                  .min()
                  .orElseThrow()));
    }
    if (chart != null) {
      Files.writeString(chart, Chart.of(all));
    }
  }

  private Times measure(Classic program) throws IOException, InterruptedException {
    Compiled compiled = Compiled.of(source(program));
    List<Contender> contenders = new ArrayList<>();
    contenders.add(bench.process(compiled, 1));
    contenders.add(bench.process(compiled, 2));
    contenders.add(bench.plainJava(program));
    if (inpla != null) {
      contenders.addAll(inpla.contenders(program));
    }
    double[] seconds = bench.agreeing(contenders.toArray(Contender[]::new));
    Times times =
        new Times(
            inpla == null ? program.ours : program.theirs,
            seconds[0],
            seconds[1],
            inpla == null ? Double.NaN : Math.min(seconds[3], seconds[4]),
            inpla == null ? Double.NaN : Math.min(seconds[5], seconds[6]),
            seconds[2]);
    Table.row(
        times.name(),
        times.one(),
        times.inplaOne(),
        times.inplaOne() / times.one(),
        times.two(),
        times.inplaTwo(),
        times.inplaTwo() / times.two(),
        times.java(),
        compiled.generation(),
        compiled.javac());
    return times;
  }
}
