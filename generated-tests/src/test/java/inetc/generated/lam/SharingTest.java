package inetc.generated.lam;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Compiled;
import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import inetc.runtime.ReductionException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code closed}, {@code optimal}, {@code abstract} and {@code auto} promise. */
class SharingTest {
  private static final String DOUBT =
      "the abstract encoding cannot vouch for this result; --encoding auto can";

  @ParameterizedTest
  @ValueSource(strings = {"closed", "optimal", "abstract", "auto"})
  void definitionsOfEveryKindWork(String encoding) {
    String program =
        """
        Lam = \\x. x; Normal = Lam Lam; ClosedApp = Normal; AbstractEval = ClosedApp; passed = AbstractEval;
        even = \\n. 0? n T (Not (even (-1 n))); even 3 yes no
        \\y. let twice = \\x. y (y x); four = \\x. twice (twice x); unused = Y I in four (four (passed z))
        \\y. let walk = \\n. 0? n y (y (walk (-1 n))) in walk 2
        \\y. let id = I I in \\z. id y (id z)
        ones = Cons 1 ones; Head (Tail (Tail ones))
        K a (Y I)
        """;
    assertEquals(
        List.of(
            "no",
            "\\v1.v1 (v1 (v1 (v1 (v1 (v1 (v1 (v1 z)))))))",
            "\\v1.v1 (v1 v1)",
            "\\v1.\\v2.v1 v2",
            "\\v1.\\v2.v1 v2",
            "a"),
        Pipeline.lambda(program, "--lines", "--encoding", encoding).results());
  }

  @ParameterizedTest
  @ValueSource(strings = {"closed", "optimal", "abstract", "auto"})
  void towersAreWithinReachAndEtaApplies(String encoding) {
    Compiled tower = Pipeline.lambda("10 2 2 I (x: f x)", "--eta", "--encoding", encoding);
    assertEquals("f\n", tower.run("--limit", "1000000").text());
    assertEquals("f\n", tower.run("--threads", "2").text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"closed", "optimal", "abstract"})
  void whnfIsRefused(String encoding) {
    assertEquals(2, Pipeline.mlc("a", "--whnf", "--encoding", encoding).status());
  }

  @ParameterizedTest
  @CsvSource({
    "2 2 f x, 'f (f (f (f x)))', need",
    "100 2 Not T, 'v1, v2: v1', abstract",
    "FactY 20 I, 'v1: v1', closed"
  })
  void statisticsSayWhoAnswered(String term, String normalForm, String winner) {
    Outcome outcome = Pipeline.lambda(term).run("--stats");
    assertEquals(normalForm + "\n", outcome.text());
    assertTrue(outcome.err().endsWith("\nanswered by: " + winner + "\n"), outcome.err());
    assertTrue(outcome.statistic("beta") > 0);
    assertEquals(
        outcome.statistic("interactions"),
        outcome.statistic("beta") + outcome.statistic("bookkeeping"));
  }

  @Test
  void aLimitThatSufficesForNeedSufficesForAuto() {
    String term = "Fibo 24 Not T";
    long needed =
        Pipeline.lambda(term, "--encoding", "need").run("--stats").statistic("interactions");
    assertEquals(
        "v1, v2: v1\n", Pipeline.lambda(term).run("--limit", Long.toString(needed)).text());
  }

  @Test
  void abstractWarnsOnceWhereItCannotVouch() {
    Compiled doubtful =
        Pipeline.lambda("FactY 5 Not T\nFactY 4 I", "--lines", "--encoding", "abstract");
    assertEquals(
        new Outcome(0, "v1, v2: v1\nv1: v1\n", "warning: " + DOUBT + "\n"), doubtful.run());
    assertEquals(
        DOUBT, assertThrows(ReductionException.class, doubtful.program()::evaluate).getMessage());
  }

  /** It has an elementary type, but copying the call of b nests a fan in itself. */
  @Test
  void readBackIsPartOfTheProof() {
    String term = "(v: v (b v)) (S S 2 2)";
    assertTrue(Pipeline.mlc(term).text().contains("closed: "));
    assertTrue(
        Pipeline.lambda(term, "--encoding", "abstract")
            .run()
            .err()
            .startsWith("warning: " + DOUBT));
  }

  @Test
  void abstractIsSilentWhereItsCheckPasses() {
    assertEquals(
        new Outcome(0, "f (f (f (f x)))\n", ""),
        Pipeline.lambda("(n: n n) 2 f x", "--encoding", "abstract").run());
  }
}
