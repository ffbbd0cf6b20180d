package inetc.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The time and memory of each stage on large programs, against a tenth of their size. */
record SizeSuite(Bench bench) {
  /** Ten times, and a fifth for noise. */
  private static final double TARGET = 12;

  private static final Path GNU_TIME = Path.of("/usr/bin/time");

  /** Medians for one stage; its memory is the peak of its resident set. */
  private record Cost(double seconds, double megabytes) {}

  void run() throws IOException, InterruptedException {
    if (!Files.isExecutable(GNU_TIME)) {
      throw new IOException("the size suite reads peak memory from GNU time, " + GNU_TIME);
    }
    Table.begin("Size", "program", "`mlc`", "`inc`", "javac", "run", "most growth", "target");
    for (LargeProgram program : LargeProgram.all()) {
      List<Cost> small = costs(program, program.fullSize() / 10);
      List<Cost> large = costs(program, program.fullSize());
      List<Object> cells = new ArrayList<>();
      double most = 0;
      for (int stage = 0; stage < large.size(); stage++) {
        Cost full = large.get(stage);
        double time = full.seconds() / small.get(stage).seconds();
        double memory = full.megabytes() / small.get(stage).megabytes();
        most = Math.max(most, Math.max(time, memory));

        cells.add(
            String.format(
                Locale.ROOT,
                "%.1f s ×%.1f<br>%.0f MB ×%.1f",
                full.seconds(),
                time,
                full.megabytes(),
                memory));
      }
      if (cells.size() < 4) {
        cells.add(0, "");
      }
      cells.add(0, String.format(Locale.ROOT, "%,d %s", program.fullSize(), program));
      cells.addAll(List.of(most, Table.verdict(most <= TARGET)));
      Table.row(cells.toArray());
    }
  }

  private List<Cost> costs(LargeProgram program, int size)
      throws IOException, InterruptedException {
    Path source = Sources.write("large." + program.extension(), program.text().apply(size));
    Path folder = requireNonNull(source.getParent());
    List<List<String>> stages = new ArrayList<>(Compiled.stages(source, folder));
    String classes = Compiled.RUNTIME + File.pathSeparator + folder;
    stages.add(List.of(Bench.tool("java"), "-cp", classes, "Net"));
    Path peak = source.resolveSibling("peak");
    List<Cost> costs = new ArrayList<>();
    String result = "";
    for (List<String> stage : stages) {
      List<String> command =
          new ArrayList<>(List.of(GNU_TIME.toString(), "-f", "%M", "-o", peak.toString()));
      command.addAll(stage);
      double[] seconds = new double[bench.runs()];
      double[] megabytes = new double[bench.runs()];
      for (int i = 0; i < bench.runs(); i++) {
        Contender.Run run = new Contender(command, Contender.Kind.PROCESS).run();
        seconds[i] = run.seconds();
        megabytes[i] = Double.parseDouble(Files.readString(peak).strip()) / 1024;
        result = run.result();
      }
      costs.add(new Cost(Bench.median(seconds), Bench.median(megabytes)));
    }
    if (!result.equals(program.result().apply(size))) {
      throw new IOException(source + " gave a wrong result");
    }
    return costs;
  }
}
