package inetc.benchmarks;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Prints Markdown tables, a row at a time. */
final class Table {
  private Table() {}

  static void begin(String title, String... columns) {
    System.out.printf("%n### %s%n%n", title);
    row((Object[]) columns);
    System.out.println("|---|" + "--:|".repeat(columns.length - 1));
  }

  /** A number gets two decimals, and NaN leaves its cell empty. */
  static void row(Object... cells) {
    System.out.println(Stream.of(cells).map(Table::text).collect(joining(" | ", "| ", " |")));
  }

  private static String text(Object cell) {
    if (cell instanceof Double number) {
      return number.isNaN() ? "" : String.format(Locale.ROOT, "%.2f", number);
    }
    return cell.toString();
  }

  static String atMost(double target, double ratio) {
    return "at most " + target + ": " + verdict(ratio <= target);
  }

  static String atLeast(double target, double ratio) {
    return "at least " + target + ": " + verdict(ratio >= target);
  }

  static String verdict(boolean met) {
    return met ? "met" : "missed";
  }

  static double geometricMean(List<Double> ratios) {
    return Math.exp(ratios.stream().mapToDouble(Math::log).average().orElseThrow());
  }
}
