package inetc.generated.notation;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Compiled;
import inetc.generated.harness.Pipeline;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Long literal lists, which are read and compiled by ways of their own. */
class LongListTest {
  private static String list(int length, IntFunction<String> member) {
    return IntStream.range(0, length).mapToObj(member).collect(joining(",", "[", "]"));
  }

  @Test
  void everyMemberArrives() {
    Random random = new Random(7);
    List<String> lists =
        List.of(
            list(1111, i -> "(%d,-7,%d)".formatted(i, random.nextInt())),
            list(700, i -> i == 300 ? "[1,()]" : String.valueOf(random.nextLong() >> 5)),
            list(250, i -> String.valueOf(random.nextLong())),
            list(600, i -> i < 400 ? "Some(" + (Long.MIN_VALUE + i) + ")" : "None"));
    // Inpla's lists print their first members only.
    String program = "all(r) >< [] => r ~ E; all(r) >< x:xs => r ~ C(x, w), all(w) ~ xs;\n";
    Compiled compiled =
        Pipeline.compile(
            lists.stream()
                .map(list -> "all(r) ~ " + list.replace(",", ",\n ") + "; r; free r;")
                .collect(joining("\n", program, "")),
            "--lang",
            "inpla");
    List<String> printed = compiled.results();
    for (int i = 0; i < lists.size(); i++) {
      assertEquals(
          lists.get(i), "[" + printed.get(i).replace("C(", "").replaceFirst(",E\\)+$", "]"));
    }
    assertEquals(
        lists.size() + 1111 + 700 + 250 + 600, compiled.run("--stats").statistic("interactions"));
  }

  @Test
  void theJavaIsLittleMoreThanTheDigits() {
    String java =
        Pipeline.inc("x ~ " + list(10_000, String::valueOf) + "; x;", "--lang", "inpla").text();
    assertTrue(java.length() < 50_000, java.length() + " characters");
  }

  @Test
  void placesAfterOneAreRight() {
    String program = "x ~ " + list(1000, i -> i + "\n") + ", y ~ ;";
    assertEquals(
        "<stdin>:1001:8: error: unexpected ';'",
        Pipeline.inc(program, "--lang", "inpla")
            .err()
            .lines()
            .findFirst()
            .orElseThrow()
            .substring(0, 37));
  }
}
