package inetc.benchmarks;

import inetc.benchmarks.ClassicSuite.Times;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Draws the classic suite as bars. Each program has its own scale, set by its slowest bar. */
final class Chart {
  private record Series(String name, String colour, ToDoubleFunction<Times> seconds) {}

  private static final int WIDTH = 720;
  private static final int LEFT = 130;
  private static final int LONGEST = 530;
  private static final int TOP = 64;
  private static final int BAR = 13;
  private static final int GAP = 14;

  private final StringBuilder svg = new StringBuilder();

  private Chart() {}

  static String of(List<Times> programs) {
    List<Series> series =
        Stream.of(
                new Series("Inpla", "#d55e00", Times::inplaOne),
                new Series("Inpla, 2 threads", "#f2b482", Times::inplaTwo),
                new Series("inetc", "#0072b2", Times::one),
                new Series("inetc, 2 threads", "#8cc5e8", Times::two),
                new Series("plain Java", "#888888", Times::java))
            .filter(one -> !Double.isNaN(one.seconds().applyAsDouble(programs.get(0))))
            .toList();
    int group = series.size() * BAR + GAP;
    Chart chart = new Chart();
    chart.heading(series, TOP + programs.size() * group);
    for (int i = 0; i < programs.size(); i++) {
      chart.bars(series, programs.get(i), TOP + i * group);
    }
    return chart.svg + "</svg>\n";
  }

  private void heading(List<Series> series, int height) {
    svg.append(
        String.format(
            Locale.ROOT,
            "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d'"
                + " font-family='sans-serif' font-size='11'>\n",
            WIDTH,
            height));
    box(0, 0, WIDTH, height, "white");
    text(
        LEFT,
        20,
        "Seconds for the whole process; shorter is better. Each program has its own scale.");
    for (int i = 0; i < series.size(); i++) {
      int x = LEFT + i * LONGEST / series.size();
      box(x, 34, 10, 10, series.get(i).colour());
      text(x + 14, 43, series.get(i).name());
    }
  }

  private void bars(List<Series> series, Times times, int top) {
    double[] seconds = series.stream().mapToDouble(s -> s.seconds().applyAsDouble(times)).toArray();
    double slowest = Arrays.stream(seconds).max().orElseThrow();
    text(12, top + series.size() * BAR / 2 + 3, times.name());
    for (int i = 0; i < seconds.length; i++) {
      int length = (int) Math.round(LONGEST * seconds[i] / slowest);
      box(LEFT, top + i * BAR, length, BAR - 2, series.get(i).colour());
      text(LEFT + length + 5, top + i * BAR + 10, String.format(Locale.ROOT, "%.2f", seconds[i]));
    }
  }

  private void box(int x, int y, int width, int height, String colour) {
    svg.append("<rect x='" + x + "' y='" + y + "' width='" + width + "' height='" + height + "'");
    svg.append(" fill='" + colour + "'/>\n");
  }

  private void text(int x, int y, String text) {
    svg.append("<text x='" + x + "' y='" + y + "'>" + text + "</text>\n");
  }
}
