package inetc.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * HVM2 on its own examples, beside our programs for the same tasks, as whole processes.
 *
 * @param single a folder with the compiled C of each example, for one thread, under its name
 * @param threaded the same for two threads
 */
record HvmSuite(Bench bench, @Nullable Path single, @Nullable Path threaded) {
  private static final List<String> EXAMPLES =
      List.of("sum_rec", "sum_tree", "stress", "sort_bitonic", "sort_radix");

  void run() throws IOException, InterruptedException {
    if (single == null && threaded == null) {
      System.err.println("Skipping HVM2: neither --hvm nor --hvm-threaded is given.");
    }
    if (single != null) {
      compare(single, 1, "HVM2, one thread");
    }
    if (threaded != null) {
      compare(threaded, 2, "HVM2, two threads");
    }
  }

  private void compare(Path folder, int threads, String title)
      throws IOException, InterruptedException {
    Table.begin(title, "example", "HVM2, s", "`.fun`, s", "`.fun` / HVM2");
    List<Double> ratios = new ArrayList<>();
    for (String example : EXAMPLES) {
      Contender ours =
          bench.process(Compiled.of(Sources.named("hvm").resolve(example + ".fun")), threads);
      Contender theirs = Contender.process(folder.resolve(example).toAbsolutePath().toString());
      // Its statistics follow its result.
      if (!theirs.run().lines().contains("Result: " + ours.run().result())) {
        throw new IOException(folder.resolve(example) + " gave another result");
      }
      double[] seconds = bench.differing(theirs, ours);
      ratios.add(seconds[1] / seconds[0]);
      Table.row(example, seconds[0], seconds[1], seconds[1] / seconds[0]);
    }
    Table.row("geometric mean", "", "", Table.geometricMean(ratios));
  }
}
