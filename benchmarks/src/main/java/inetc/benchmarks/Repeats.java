package inetc.benchmarks;

import static java.util.stream.Collectors.joining;

import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Writes the repetitive parts of large programs. */
public final class Repeats {
  private Repeats() {}

  public static String each(int count, String separator, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(joining(separator));
  }

  /**
   * Lines in which {@code NEW} and {@code OLD} are the names {@code d1} and {@code d0}, and so on.
   */
  public static String chain(int count, String line) {
    return each(count, "", i -> line.replace("NEW", "d" + (i + 1)).replace("OLD", "d" + i) + "\n");
  }
}
