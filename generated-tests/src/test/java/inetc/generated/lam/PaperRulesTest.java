package inetc.generated.lam;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Compiled;
import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The {@code mlc} encoding: that it is the paper's, and the limits that docs/lambda.md states. */
class PaperRulesTest {
  private static Compiled paper(String program, String... options) {
    return Pipeline.lambda(program, Pipeline.concat(options, "--encoding", "mlc"));
  }

  /** The rules for words serve only to give the term arguments. */
  @Test
  void hasTwentyFiveRulesWhateverTheTerm() {
    String system = Pipeline.mlc("Fact 3", "--encoding", "mlc").text();
    assertEquals(
        25,
        system.lines().filter(line -> line.startsWith("rule ") && !line.contains("Word")).count());
  }

  @Test
  void translatesAsThePaperDoes() {
    String system = Pipeline.mlc("x, y: x x z", "--encoding", "mlc").text();
    String expected =
        """
        net Main = Lam(x2, Lam(Erase, App(App(x, x1), Atom{leaf("z")}))) where x ~ Amb(x1, Share(x2, u), u);
        """;
    assertTrue(system.contains(expected), system);
    assertTrue(system.contains("net Normal(t) = r where Read{hole()}(r) ~ t;"), system);
    assertTrue(system.contains("run Normal(Main);"), system);
  }

  /** Rules 19, 20, 23 and 11, as worked out on paper. */
  @Test
  void takesThePapersSteps() {
    Outcome outcome = paper("(x: x) (y: y)").run("--stats");
    assertEquals("v1: v1\n", outcome.text());
    assertEquals(4, outcome.statistic("interactions"));
    for (String rule : List.of("App >< Read", "Lam >< Lam", "Lam >< Read", "Atom >< Read")) {
      assertEquals(1, outcome.statistic(rule), rule);
    }
  }

  @Test
  void runsDefinitionsLetsAndRecursion() {
    String program =
        """
        down = \\n. 0? n done (step (down (-1 n)));
        down 2
        \\y. let z = y y; unused = y in z z
        - (^ 3 3) (Fact 4)
        """;
    assertEquals(
        List.of("step (step done)", "\\v1.v1 v1 (v1 v1)", "\\v1.\\v2.v1 (v1 (v1 v2))"),
        paper(program, "--lines").results());
    assertEquals(List.of("f"), paper("x, y: f x y", "--eta").results());
  }

  @Test
  void copyingAnAbstractionEvaluatesWhatItShares() {
    String term = "(y: (f: f f) (z: (u: a) (y y))) ((w: w w) (w: w w))";
    assertEquals(List.of("a"), Pipeline.lambda(term).results());
    assertEquals(3, paper(term).run("--limit", "1000000").status());
  }

  @Test
  void copyingCanCostFarMoreThanTheResultNeeds() {
    String term = "(x: x x (y: a)) (3 2)";
    assertEquals("v1: a\n", Pipeline.lambda(term).run("--limit", "1000").text());
    assertEquals(3, paper(term).run("--limit", "1000000").status());
  }
}
