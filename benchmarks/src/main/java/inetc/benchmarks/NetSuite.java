package inetc.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;

/** Fair reduction beside the default, and the start of programs that hold long literal lists. */
record NetSuite(Bench bench) {
  private static final int LIST = 10_000;

  void run() throws IOException, InterruptedException {
    fair();
    literals();
  }

  private void fair() throws IOException, InterruptedException {
    Table.begin("Fair reduction", "program", "default, s", "`--fair`, s", "ratio");
    double worst = 0;
    for (Classic program : Classic.values()) {
      Path source = Sources.named("classic/" + program.ours + ".in");
      double[] seconds =
          bench.agreeing(
              bench.process(Compiled.of(source), 1),
              bench.process(Compiled.of(source, "--fair"), 1));
      Table.row(program.ours, seconds[0], seconds[1], seconds[1] / seconds[0]);
      worst = Math.max(worst, seconds[1] / seconds[0]);
    }
    System.out.printf("%nThe worst ratio, %s.%n", Table.atMost(2, worst));
  }

  private void literals() throws IOException, InterruptedException {
    Table.begin("Literal data, with `inc --run`", "program", "s", "ratio");
    double[] seconds =
        bench.differing(start(0, "%d"), start(LIST, "%d"), start(27_000, "(%d, %<d, 1)"));
    Table.row("an empty list", seconds[0], 1.0);
    Table.row("10,000 numbers", seconds[1], seconds[1] / seconds[0]);
    Table.row("27,000 triples", seconds[2], seconds[2] / seconds[0]);
    System.out.printf("%n10,000 numbers, %s.%n", Table.atMost(2, seconds[1] / seconds[0]));
  }

  private static Contender start(int length, String member) throws IOException {
    String list =
        new Random(length)
            .ints(length, 0, LIST)
            .mapToObj(member::formatted)
            .collect(java.util.stream.Collectors.joining(", ", "[", "]"));
    Path file = Sources.write("list" + length + ".in", "x ~ " + list + "; x;");
    return Contender.process("bin/inc", file.toString(), "--run");
  }
}
