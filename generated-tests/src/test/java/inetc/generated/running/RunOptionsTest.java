package inetc.generated.running;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Compiled;
import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import inetc.runtime.LimitException;
import inetc.runtime.Limits;
import inetc.runtime.Program;
import inetc.runtime.ReductionException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A generated program's options, and the same through its Java API. */
class RunOptionsTest {
  /** Takes 4 interactions, and then 10,001. */
  private static final Compiled COUNTDOWN =
      Pipeline.system(
          """
          agent N{n: int}; agent Down(result); agent Done; agent Unused;
          rule Down(r) >< Unused => r ~ Done;
          rule Down(r) >< N{n} | n == 0 => r ~ Done | else => Down(r) ~ N{n - 1};
          run r where Down(r) ~ N{3};
          run r where Down(r) ~ N{10000};
          """);

  private static final Compiled OMEGA = Pipeline.lambda("(x: x x) (x: x x)");

  @Test
  void statistics() {
    Outcome outcome = COUNTDOWN.run("--stats");
    assertEquals("Done\nDone\n", outcome.text());
    assertTrue(
        outcome.err().matches("interactions: 10005\nseconds: \\d+\\.\\d{3}\nDown >< N: 10005\n"),
        outcome.err());
    assertEquals("", COUNTDOWN.run().err());
  }

  @Test
  void theLimitIsExactAndSpansAllRuns() {
    assertEquals(0, COUNTDOWN.run("--limit", "10005").status());
    assertEquals(
        new Outcome(3, "Done\n", "error: stopped at the limit of 10004 interactions\n"),
        COUNTDOWN.run("--limit=10004"));
    assertEquals("", COUNTDOWN.run("--limit", "3").out());
    assertEquals(5000, COUNTDOWN.run("--limit", "5000", "--stats").statistic("interactions"));
  }

  @Test
  void theTimeoutEndsWhateverDiverges() {
    Outcome stopped = new Outcome(3, "", "error: stopped at the time limit of 0.1 seconds\n");
    assertEquals(stopped, OMEGA.run("--timeout", "0.1"));

    StringBuilder doubling = new StringBuilder("agent Z; run n60(Z); net n0(x) = x;");
    IntStream.range(0, 60)
        .forEach(i -> doubling.append("net n%d(x) = n%2$d(n%2$d(x));".formatted(i + 1, i)));
    assertEquals(stopped, Pipeline.system(doubling.toString()).run("--timeout", "0.1"));
    assertEquals(stopped, Pipeline.lambda("60 (x: f x x) a").run("--timeout", "0.1"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--limit",
        "--limit -1",
        "--limit 1.5",
        "--timeout NaN",
        "--timeout .",
        "--timeout 1.2.3",
        "--threads 0",
        "--threads 99999999999",
        "--fast",
        "7"
      })
  void wrongUsage(String options) {
    Outcome outcome = COUNTDOWN.run(options.split(" ", -1));
    assertEquals(2, outcome.status());
    assertEquals("", outcome.out());
    assertTrue(outcome.err().contains(options.split(" ", -1)[0]), outcome.err());
  }

  @Test
  void help() {
    assertTrue(OMEGA.run("--help").text().startsWith("Usage: Net [OPTION...] [ARG...]\n"));
  }

  @Test
  void embedding() {
    assertEquals(List.of("Done", "Done"), COUNTDOWN.program().evaluate());
    Program omega = OMEGA.program();
    assertThrows(LimitException.class, () -> omega.evaluate(Limits.none().withInteractions(99)));
    assertThrows(
        LimitException.class, () -> omega.evaluate(Limits.none().withTimeout(Duration.ZERO)));
    Program stuck = Pipeline.system("agent Z; run Z where Z ~ Z;").program();
    assertThrows(ReductionException.class, stuck::evaluate);
  }

  @Test
  void evaluationsShareNothing() {
    Program program = Pipeline.lambda("0? (- (Fact 6) 720) yes no").program();
    assertEquals(
        Collections.nCopies(16, List.of("yes")),
        IntStream.range(0, 16).parallel().mapToObj(i -> program.evaluate()).toList());
  }
}
