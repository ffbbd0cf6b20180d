package inetc.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The JSON pretty-printer in {@code examples/fun} beside {@link PlainJson}, as whole processes. */
record FilterSuite(Bench bench) {
  private static final List<String> WORDS =
      List.of(
          "id", "name", "created at", "tags", "a \\\"quoted\\\" word", "café", "\\u20ac", "text");

  void run() throws IOException, InterruptedException {
    Compiled compiled = Compiled.of(Path.of("examples", "fun", "json.fun"));
    List<String> filter = new ArrayList<>(bench.process(compiled, 1).command());
    filter.add("--text");
    List<String> plain = new ArrayList<>(List.of(Bench.tool("java")));
    plain.addAll(bench.jvmOptions());
    plain.addAll(
        List.of(
            "-cp",
            Path.of("benchmarks", "target", "inetc-benchmarks.jar").toString(),
            PlainJson.class.getName()));
    Table.begin(
        "A filter",
        "JSON",
        "`json.fun`, s",
        "plain Java, s",
        "ratio",
        "target",
        "times the row above",
        "target");
    double before = Double.NaN;
    for (int megabytes : List.of(1, 10, 100)) {
      Path input = input(megabytes);
      Path ours = input.resolveSibling("ours");
      Path theirs = input.resolveSibling("theirs");
      double[] seconds = bench.differing(piped(filter, input, ours), piped(plain, input, theirs));
      if (Files.mismatch(ours, theirs) >= 0) {
        throw new IOException(ours + " and " + theirs + " differ");
      }
      double ratio = seconds[0] / seconds[1];
      double growth = seconds[0] / before;
      Table.row(
          megabytes + " MB",
          seconds[0],
          seconds[1],
          ratio,
          megabytes == 10 ? Table.atMost(2, ratio) : "",
          growth,
          Double.isNaN(growth) ? "" : Table.atMost(12, growth));
      before = seconds[0];
      for (Path file : List.of(input, ours, theirs)) {
        Files.delete(file);
      }
    }
  }

  private static Contender piped(List<String> command, Path input, Path output) {
    Stream<String> shell =
        Stream.of(
            "sh",
            "-c",
            "i=$1 o=$2; shift 2; exec \"$@\" <\"$i\" >\"$o\"",
            "sh",
            input.toString(),
            output.toString());
    return Contender.process(Stream.concat(shell, command.stream()).toArray(String[]::new));
  }

  /** An array of random objects, without white space. */
  private static Path input(int megabytes) throws IOException {
    Path file = Sources.newFolder().resolve("input.json");
    Random random = new Random(megabytes);
    try (Writer out = Files.newBufferedWriter(file)) {
      for (long written = 0; written < megabytes * 1_000_000L; ) {
        String item = (written == 0 ? "[" : ",") + container(random, 3, true);
        out.write(item);
        written += item.length();
      }
      out.write("]");
    }
    return file;
  }

  private static String container(Random random, int depth, boolean keys) {
    StringJoiner parts = keys ? new StringJoiner(",", "{", "}") : new StringJoiner(",", "[", "]");
    for (int i = random.nextInt(7); i > 0; i--) {
      parts.add((keys ? string(random, 1) + ":" : "") + value(random, depth - 1));
    }
    return parts.toString();
  }

  private static String value(Random random, int depth) {
    return switch (random.nextInt(depth == 0 ? 5 : 7)) {
      case 0 -> List.of("true", "false", "null").get(random.nextInt(3));
      case 1 -> String.valueOf(random.nextInt(100_000) - 1000);
      case 2 -> String.valueOf(random.nextInt(1_000_000) / 100.0);
      case 3, 4 -> string(random, 1 + random.nextInt(4));
      default -> container(random, depth, random.nextBoolean());
    };
  }

  private static String string(Random random, int words) {
    return random
        .ints(words, 0, WORDS.size())
        .mapToObj(WORDS::get)
        .collect(Collectors.joining(" ", "\"", "\""));
  }
}
