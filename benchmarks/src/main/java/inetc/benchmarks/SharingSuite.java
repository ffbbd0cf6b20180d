package inetc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The λ encodings beside each other, and beside the original MLC if its command is given. */
record SharingSuite(Bench bench, @Nullable Path original) {
  private static final Path TERMS = Path.of("../shared/cases/church.tsv");
  private static final List<String> ENCODINGS =
      List.of("need", "closed", "optimal", "abstract", "auto");
  private static final List<String> SOUND = ENCODINGS.subList(0, 3);

  /** The columns of the original's published counts, after the name, term and normal form. */
  private static final List<String> PUBLISHED = List.of("abstract", "closed", "optimal");

  /** With fewer interactions than this, the original takes well under a second. */
  private static final long WORTH_TIMING = 400_000;

  private static final String HEAP = "-Xmx4g";

  void run() throws IOException, InterruptedException {
    List<List<String>> rows = new ArrayList<>();
    if (Files.exists(TERMS)) {
      Files.readAllLines(TERMS).stream()
          .skip(1)
          .forEach(line -> rows.add(List.of(line.split("\t", -1))));
    } else {
      System.err.println("Skipping the original's terms: " + TERMS + " is missing.");
    }
    rows.add(List.of("", "100 2 Not T", "v1, v2: v1", "-", "-", "-"));
    List<String> columns = new ArrayList<>(List.of("term"));
    columns.addAll(ENCODINGS);
    columns.add("`auto` within 3 times or 0.2 s");
    Table.begin("Interactions / β steps / milliseconds", columns.toArray(String[]::new));
    List<Object[]> beside = new ArrayList<>();
    for (List<String> row : rows) {
      compare(row, beside);
    }
    if (original != null) {
      Table.begin(
          "Beside the original",
          "term",
          "encoding",
          "inetc, s",
          "original, s",
          "times as fast",
          "target");
      beside.forEach(Table::row);
    }
    ordinary();
  }

  private void compare(List<String> row, List<Object[]> beside)
      throws IOException, InterruptedException {
    String term = row.get(1);
    String label = "`" + (term.length() > 24 ? row.get(0) : term) + "`";
    Path source = Sources.write("term.lam", term);
    List<String> cells = new ArrayList<>(List.of(label));
    Map<String, Double> times = new LinkedHashMap<>();
    for (String encoding : ENCODINGS) {
      Compiled compiled = Compiled.of(source, "--encoding", encoding);
      Contender.Run counted =
          bench.statistics(compiled, SOUND.contains(encoding) ? 5 : 60, HEAP).attempt();
      if (!counted.lines().contains(row.get(2))) {
        cells.add(counted.status() == 3 ? "–" : "fails");
        continue;
      }
      // An embedded evaluation refuses a result that has a warning.
      boolean warns = counted.lines().get(0).startsWith("warning");
      double seconds =
          warns ? counted.figure("seconds") : bench.differing(bench.evaluation(compiled, HEAP))[0];
      times.put(encoding, seconds);
      cells.add(
          String.format(
              Locale.ROOT,
              "%,.0f / %,.0f / %,.0f%s",
              counted.figure("interactions"),
              counted.figure("beta"),
              seconds * 1000,
              warns ? ", warns" : ""));
      if (original != null && isWorthTiming(row, encoding)) {
        double theirs = bench.differing(originalOn(source, encoding))[0];
        String verdict = theirs > 1 ? Table.atLeast(20, theirs / seconds) : "";
        beside.add(new Object[] {label, encoding, seconds, theirs, theirs / seconds, verdict});
      }
    }
    double best =
        SOUND.stream()
            .mapToDouble(e -> times.getOrDefault(e, Double.POSITIVE_INFINITY))
            .min()
            .orElseThrow();
    Double auto = times.get("auto");
    cells.add(Table.verdict(auto != null && auto <= Math.max(3 * best, best + 0.2)));
    Table.row(cells.toArray());
  }

  private static boolean isWorthTiming(List<String> row, String encoding) {
    String count = PUBLISHED.contains(encoding) ? row.get(3 + PUBLISHED.indexOf(encoding)) : "";
    return count.matches("[0-9]+") && Long.parseLong(count) >= WORTH_TIMING;
  }

  private Contender originalOn(Path source, String encoding) {
    return new Contender(
        List.of(String.valueOf(original), "-p", "-a", encoding, "-f", source.toString()),
        Contender.Kind.ORIGINAL_MLC);
  }

  private void ordinary() throws IOException, InterruptedException {
    Table.begin("Ordinary programs", "program", "`auto`, s", "`need`, s", "ratio", "target");
    for (Path program : Sources.lambdaPrograms()) {
      double[] seconds =
          bench.agreeing(
              bench.evaluation(Compiled.of(program), HEAP),
              bench.evaluation(Compiled.of(program, "--encoding", "need"), HEAP));
      double ratio = seconds[0] / seconds[1];
      Table.row(program.getFileName(), seconds[0], seconds[1], ratio, Table.atMost(2, ratio));
    }
  }
}
