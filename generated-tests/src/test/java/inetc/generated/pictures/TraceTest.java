package inetc.generated.pictures;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Examples;
import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import inetc.generated.harness.Tools;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --trace} and {@code --dot}. */
class TraceTest {
  private static final String SYSTEM =
      """
      inet 1; agent Z; agent `S"\\N&lt;`{n: int}(p); agent Add(r, y);
      rule Add(r, y) >< Z => r ~ y;
      rule Add(r, y) >< `S"\\N&lt;`{n}(x) | n > 0 => Add(r, y) ~ x | else => fail "no";
      run r where Add(r, Z) ~ `S"\\N&lt;`{1}(Z);
      end
      """;

  @Test
  void eachStepIsALine() {
    String steps =
        """
        1. Add >< S"\\N&lt;: Add(w1, Z) ~ S"\\N&lt;{1}(Z)
        2. Add >< Z: Add(w1, Z) ~ Z
        """;
    assertEquals(new Outcome(0, "Z\n", steps), Pipeline.compile(SYSTEM, "--trace").run());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"lam/streams.lam", "fun/peano.fun", "stack/mirror.stack", "inpla/collatz.in"})
  void roundsGiveTheSameResultsAndALineForEachInteraction(String name) throws IOException {
    Path example = Pipeline.ROOT.resolve("examples").resolve(name);
    Outcome outcome = Pipeline.compile(Examples.system(example), "--trace").run("--stats");
    assertEquals(Examples.expected(example), outcome.text());
    assertEquals(
        outcome.statistic("interactions"),
        outcome.err().lines().filter(line -> line.matches("\\d+\\. .*")).count());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--dot", "--dot-rules"})
  void graphvizShowsNamesAsText(String option) throws IOException, InterruptedException {
    Process dot =
        new ProcessBuilder(Tools.require("dot").toString(), "-Tsvg")
            .redirectErrorStream(true)
            .start();
    try (OutputStream in = dot.getOutputStream()) {
      in.write(Pipeline.inc(SYSTEM, option).text().getBytes(UTF_8));
    }
    String svg = new String(dot.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, dot.waitFor(), svg);
    assertTrue(
        svg.startsWith("<?xml")
            && svg.contains(">S&quot;\\N&amp;lt;{")
            && svg.contains("stroke=\"red\""),
        svg);
  }

  @Test
  void picturesRefuseWhatMakesNoSense() {
    assertEquals(2, Pipeline.inc(SYSTEM, "--dot", "--run").status());
    assertEquals(2, Pipeline.inc(SYSTEM, "--dot", "--dot-rules").status());
    assertEquals(2, Pipeline.inc(SYSTEM, "--view", "a.html", "--steps", "-1").status());
    assertEquals(1, Pipeline.inc("inet 1; agent A; end", "--dot").status());
  }
}
