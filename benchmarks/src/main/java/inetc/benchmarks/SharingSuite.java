package inetc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
  private static final Pattern NUMERAL = Pattern.compile("(?<![^ (])([0-9]+)(k?)(?![^ )])");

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

    Table.begin("Interactions / β steps / milliseconds", columns.toArray(String[]::new));
    List<Object[]> beside = new ArrayList<>();
    List<Object[]> races = new ArrayList<>();
    for (List<String> row : rows) {
      compare(row, races, beside);
    }
    Table.begin(
        "Whole processes",
        "term",
        "best encoding, s",
        "`auto`, s",
        "with arguments, s",
        "within 3 times or 0.2 s");
    races.forEach(Table::row);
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
  }

  private void compare(List<String> row, List<Object[]> races, List<Object[]> beside)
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
      double whole = bench.differing(bench.process(compiled, 1))[0];
      if (!warns) {
        times.put(encoding, whole);
      }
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
        String verdict = theirs > 1 ? Table.atLeast(10, theirs / whole) : "";
        beside.add(new Object[] {label, encoding, whole, theirs, theirs / whole, verdict});
      }
    }
    Table.row(cells.toArray());
    double auto = Objects.requireNonNullElse(times.remove("auto"), Double.POSITIVE_INFINITY);
    double called = withArguments(term, row.get(2));
    double best = times.values().stream().min(Double::compare).orElse(Double.POSITIVE_INFINITY);
    boolean met = Math.max(auto, called) <= Math.max(3 * best, best + 0.2);
    races.add(new Object[] {label, best, auto, called, Table.verdict(met)});
  }

  /** The seconds that {@code auto} takes when the term's numerals come from the command line. */
  private double withArguments(String term, String normalForm)
      throws IOException, InterruptedException {
    List<String> numbers = new ArrayList<>();
    StringBuilder binders = new StringBuilder();
    String body =
        NUMERAL
            .matcher(term)
            .replaceAll(
                numeral -> {
                  numbers.add(numeral.group(1) + (numeral.group(2).isEmpty() ? "" : "000"));
                  binders.append("n").append(numbers.size()).append(": ");
                  return "n" + numbers.size();
                });
    Contender plain = bench.process(Compiled.of(Sources.write("term.lam", binders + body)), 1);
    Contender called =
        new Contender(
            Stream.concat(plain.command().stream(), numbers.stream()).toList(), plain.kind());
    return called.attempt().result().equals(normalForm)
        ? bench.differing(called)[0]
        : Double.POSITIVE_INFINITY;
  }

  private static boolean isWorthTiming(List<String> row, String encoding) {
    String count = PUBLISHED.contains(encoding) ? row.get(3 + PUBLISHED.indexOf(encoding)) : "";
    return count.matches("[0-9]+") && Long.parseLong(count) >= WORTH_TIMING;
  }

  private Contender originalOn(Path source, String encoding) {
    return Contender.process(String.valueOf(original), "-a", encoding, "-f", source.toString());
  }
}
