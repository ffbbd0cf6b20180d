package inetc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Functional programs as whole processes, beside the same algorithms in plain Java.
 *
 * @param koka holds the classes of the Java programs of Koka's test/bench
 * @param ocaml holds its OCaml programs, compiled, each under its name
 */
record PlainSuite(Bench bench, @Nullable Path koka, @Nullable Path ocaml) {
  private static final Path SHARED = Path.of("../shared/cases/speed");
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final List<String> KOKA =
      List.of("rbtree", "rbtree-ck", "deriv", "cfold", "nqueens", "binarytrees");
  private static final List<String> AHEAD = List.of("red-black.fun", "streams.fun");
  private static final List<Integer> HEAPS =
      List.of(
          4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 256, 384, 512, 768, 1024, 1536, 2048,
          3072);

  /** A program, and the class path and class of its baseline. */
  private record Task(Path program, Path classes, String main) {
    Contender java(String... options) {
      return Contender.process(
          Stream.of(
                  // The deep recursion of cfold needs a large stack.
                  List.of(Bench.tool("java"), "-Xss1g"),
                  List.of(options),
                  List.of("-cp", classes.toString(), main))
              .flatMap(List::stream)
              .toArray(String[]::new));
    }
  }

  void speed() throws IOException, InterruptedException {
    Table.begin(
        "Plain Java",
        "program",
        "inetc, s",
        "Java, s",
        "ratio",
        "two threads, s",
        "OCaml, s",
        "target");
    List<Double> ratios = new ArrayList<>();
    for (Task task : ownTasks()) {
      Compiled ours = Compiled.of(task.program);
      double[] seconds =
          bench.agreeing(bench.process(ours, 1), task.java(), bench.process(ours, 2));
      ratios.add(row(task.program, seconds, Double.NaN));
    }
    for (Task task : kokaTasks()) {
      Path program = task.program;
      String name = program.getFileName().toString().replace(".fun", "");
      Compiled ours = Compiled.of(program);
      Contender theirs = task.java();
      Contender inOcaml =
          ocaml == null
              ? null
              : Contender.process(
                  "sh", "-c", "ulimit -s unlimited; exec \"$0\"", ocaml.resolve(name).toString());
      Contender.Run third = inOcaml == null ? null : inOcaml.run();
      List<String> result = numbers(bench.process(ours, 1).run());
      // Their deriv gives other counts in Java than in OCaml.
      if (!numbers(theirs.run()).containsAll(result)
          && (third == null || !numbers(third).containsAll(result))) {
        throw new IOException(
            name + " gave another result than Koka's programs; --ocaml adds a second of those");
      }
      double[] seconds = bench.differing(bench.process(ours, 1), theirs, bench.process(ours, 2));
      ratios.add(row(program, seconds, third == null ? Double.NaN : third.seconds()));
    }
    double mean = Table.geometricMean(ratios);
    Table.row("geometric mean", "", "", mean, "", "", Table.atMost(1.5, mean));
  }

  private static double row(Path program, double[] seconds, double ocaml) {
    double ratio = seconds[0] / seconds[1];
    String name = program.getFileName().toString();
    String targets =
        Table.atMost(AHEAD.contains(name) ? 1 : 3, ratio)
            + "; two threads slower by "
            + Table.atMost(1.2, seconds[2] / seconds[0]);
    Table.row(name, seconds[0], seconds[1], ratio, seconds[2], ocaml, targets);
    return ratio;
  }

  /** Their programs print more, and in other words. */
  private static List<String> numbers(Contender.Run run) {
    return NUMBER.matcher(String.join(" ", run.lines())).results().map(MatchResult::group).toList();
  }

  void heaps() throws IOException, InterruptedException {
    Table.begin(
        "The smallest heap", "program", "inetc, MB", "Java, MB", "two threads, MB", "target");
    for (Task task : Stream.concat(ownTasks().stream(), kokaTasks().stream()).toList()) {
      Compiled ours = Compiled.of(task.program);
      int one = smallest(heap -> bench.process(ours, 1, heap));
      int two = smallest(heap -> bench.process(ours, 2, heap));
      int plain = smallest(task::java);
      Table.row(
          task.program.getFileName(),
          one,
          plain,
          two,
          Table.atMost(2, Math.max((double) one / plain, (double) two / one)));
    }
  }

  private static int smallest(Function<String, Contender> withHeap)
      throws IOException, InterruptedException {
    int low = 0;
    int high = HEAPS.size();
    while (low < high) {
      int middle = (low + high) / 2;
      if (withHeap.apply("-Xmx" + HEAPS.get(middle) + "m").withinHeap().attempt().status() == 0) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    if (low == HEAPS.size()) {
      throw new IOException("no heap of up to " + HEAPS.get(low - 1) + " MB suffices");
    }
    return HEAPS.get(low);
  }

  private List<Task> kokaTasks() {
    return koka == null
        ? List.of()
        : KOKA.stream()
            .map(
                name ->
                    new Task(Sources.named("koka/" + name + ".fun"), koka, name.replace("-", "")))
            .toList();
  }

  private static List<Task> ownTasks() throws IOException, InterruptedException {
    Map<Path, String> baselines = new LinkedHashMap<>();
    baselines.put(SHARED.resolve("sum.fun"), "Sum");
    baselines.put(SHARED.resolve("bitonic.fun"), "Bitonic");
    baselines.put(SHARED.resolve("red-black.fun"), "RedBlack");
    baselines.put(SHARED.resolve("streams.fun"), "Streams");
    baselines.put(Sources.named("queens.fun"), "Queens");
    baselines.put(Sources.named("change.fun"), "Change");
    Path classes = Sources.newFolder();
    List<String> javac = new ArrayList<>(List.of(Bench.tool("javac"), "-d", classes.toString()));
    List<Task> tasks = new ArrayList<>();
    baselines.forEach(
        (program, main) -> {
          if (Files.exists(program)) {
            javac.add(Sources.named("plain/" + main + ".java").toString());
            tasks.add(new Task(program, classes, main));
          } else {
            System.err.println("Skipping " + program + ", which is missing.");
          }
        });
    new Contender(javac, Contender.Kind.PROCESS).run();
    return tasks;
  }
}
