package inetc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The λ encodings beside each other and beside the original MLC, on that one's terms. */
record SharingSuite(Bench bench) {
  private static final Path TERMS = Path.of("../shared/cases/church.tsv");

  /** Those that are most often the quickest come first. */
  private static final List<String> ENCODINGS = List.of("abstract", "closed", "need", "optimal");

  /** The columns of the original's published counts, after the name, term and normal form. */
  private static final List<String> PUBLISHED = List.of("abstract", "closed", "optimal");

  /** With fewer interactions than this, the original takes well under a second. */
  private static final long WORTH_TIMING = 400_000;

  /** The seconds after which an encoding counts as giving no answer. */
  private static final int PATIENCE = 5;

  /** For a run that should answer. */
  private static final List<String> LIMIT = List.of("--timeout", "30");

  private static final Pattern NUMERAL = Pattern.compile("(?<![^ (])([0-9]+)(k?)(?![^ )])");

  private record Row(String name, String term, String normalForm, List<String> published) {
    String label() {
      return "`" + (term.length() > 24 ? name : term) + "`";
    }

    Compiled compile(String encoding) throws IOException {
      return Compiled.quickly(Sources.write("term.lam", term), "--encoding", encoding);
    }
  }

  private static List<Row> rows() throws IOException {
    List<Row> rows = new ArrayList<>();
    if (Files.exists(TERMS)) {
      Files.readAllLines(TERMS).stream()
          .skip(1)
          .map(line -> List.of(line.split("\t", -1)))
          .forEach(c -> rows.add(new Row(c.get(0), c.get(1), c.get(2), c.subList(3, 6))));
    } else {
      System.err.println("Skipping the original's terms: " + TERMS + " is missing.");
    }
    rows.add(new Row("", "100 2 Not T", "v1, v2: v1", List.of("-", "-", "-")));
    return rows;
  }

  void steps() throws IOException, InterruptedException {
    Table.begin("Interactions / β steps", "term", "need", "closed", "optimal", "abstract");
    for (Row row : rows()) {
      List<String> cells = new ArrayList<>(List.of(row.label()));
      for (String encoding : List.of("need", "closed", "optimal", "abstract")) {
        int seconds = encoding.equals("abstract") ? 12 * PATIENCE : PATIENCE;
        Contender.Run run = bench.statistics(row.compile(encoding), seconds, "-Xmx4g").attempt();
        cells.add(
            !run.lines().contains(row.normalForm)
                ? (run.status() == 3 ? "–" : "fails")
                : String.format(
                    Locale.ROOT,
                    "%,.0f / %,.0f%s",
                    run.figure("interactions"),
                    run.figure("beta"),
                    run.lines().get(0).startsWith("warning") ? ", warns" : ""));
      }
      Table.row(cells.toArray());
    }
  }

  /** The default beside the quickest encoding that answers without a warning. */
  void races() throws IOException, InterruptedException {
    Table.begin(
        "The default beside the best encoding",
        "term",
        "best",
        "s",
        "`auto`, s",
        "with arguments, s",
        "within 3 times or 0.2 s");
    for (Row row : rows()) {
      String winner = "";
      double best = Double.POSITIVE_INFINITY;
      for (String encoding : ENCODINGS) {
        String patience = String.format(Locale.ROOT, "%.2f", Math.min(best, 12 * PATIENCE));
        double seconds = time(row, row.compile(encoding), List.of("--timeout", patience));
        if (seconds < best) {
          winner = encoding;
          best = seconds;
        }
      }
      double auto = time(row, row.compile("auto"), LIMIT);
      double called = withArguments(row);
      boolean met = Math.max(auto, called) <= Math.max(3 * best, best + 0.2);
      Table.row(row.label(), "`" + winner + "`", best, auto, called, Table.verdict(met));
    }
  }

  /** The seconds that {@code auto} takes when the term's numerals come from the command line. */
  private double withArguments(Row row) throws IOException, InterruptedException {
    List<String> numbers = new ArrayList<>(LIMIT);
    StringBuilder binders = new StringBuilder();
    String body =
        NUMERAL
            .matcher(row.term)
            .replaceAll(
                numeral -> {
                  numbers.add(numeral.group(1) + (numeral.group(2).isEmpty() ? "" : "000"));
                  binders.append("n").append(numbers.size()).append(": ");
                  return "n" + numbers.size();
                });
    return time(row, Compiled.quickly(Sources.write("term.lam", binders + body)), numbers);
  }

  /** The median seconds, or infinity unless the normal form is all that it prints. */
  private double time(Row row, Compiled program, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(bench.process(program, 1).command());
    command.addAll(arguments);
    double[] seconds = new double[bench.runs()];
    for (int i = 0; i < seconds.length; i++) {
      Contender.Run run = new Contender(command, Contender.Kind.STATISTICS).attempt();
      if (!run.lines().equals(List.of(row.normalForm))) {
        return Double.POSITIVE_INFINITY;
      }
      seconds[i] = run.seconds();
    }
    return Bench.median(seconds);
  }

  void beside(@Nullable Path original) throws IOException, InterruptedException {
    if (original == null) {
      System.err.println("Skipping the original MLC: --original is missing.");
      return;
    }
    Table.begin(
        "Beside the original",
        "term",
        "encoding",
        "inetc, s",
        "original, s",
        "times as fast",
        "target");
    for (Row row : rows()) {
      for (String encoding : PUBLISHED) {
        String count = row.published.get(PUBLISHED.indexOf(encoding));
        if (count.matches("[0-9]+") && Long.parseLong(count) >= WORTH_TIMING) {
          double ours = time(row, row.compile(encoding), LIMIT);
          // It η-reduces its result.
          Contender other =
              Contender.process(
                  original.toString(),
                  "-a",
                  encoding,
                  "-f",
                  Sources.write("term.lam", row.term).toString());
          double theirs = bench.differing(other)[0];
          String verdict = theirs > 1 ? Table.atLeast(10, theirs / ours) : "";
          Table.row(row.label(), "`" + encoding + "`", ours, theirs, theirs / ours, verdict);
        }
      }
    }
  }
}
