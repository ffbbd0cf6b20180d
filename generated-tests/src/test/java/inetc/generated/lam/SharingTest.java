package inetc.generated.lam;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Compiled;
import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import inetc.runtime.ReductionException;
import java.io.IOException;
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
  @ValueSource(strings = {"need", "closed", "optimal", "abstract", "auto"})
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
    "FactY 20 I, 'v1: v1', closed",
    "'10k (rest: And (0? (- (FactY 5) 120)) rest) T', 'v1, v2: v1', hoisted"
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

  @ParameterizedTest
  @CsvSource({
    "n: n 2 Not T, 100, 'v1, v2: v1', abstract",
    "'f, n: n 2 (x: x) f', a 60, a, abstract",
    "'a, b, c, d: a b c d I', 3 2 2 10, 'v1: v1', abstract",
    "'a, b, c, d, e: a b c d e', 2 2 2 10 1, 'v1, v2: v1 v2', abstract",
    "n: FactY n I, 20, 'v1: v1', closed",
    "n: n n I, 30, 'v1: v1', closed"
  })
  void theRivalsAlsoServeArguments(
      String term, String arguments, String normalForm, String winner) {
    Outcome outcome =
        Pipeline.lambda(term).run(Pipeline.concat(arguments.split(" ", -1), "--stats"));
    assertEquals(normalForm + "\n", outcome.text());
    assertTrue(outcome.err().endsWith("\nanswered by: " + winner + "\n"), outcome.err());
  }

  @Test
  void needEvaluatesEarlyOnlyWhatIsNeeded() {
    String program =
"""
loop = \\x. loop x; second = \\x y. y x; second (loop a) (K b)
loop = \\x. loop x; (\\u. K (I u) (I (loop u))) a
loop = \\x. loop x; wait = \\f x y. f x; (\\u. (\\p. u) (wait (loop u) u)) a
again = \\x. let p = again x in \\y. y p; (\\u. K u (again u)) a
six = \\a b c d e f g. g a; (\\u. six u u u u u u (I I) u) a
more = \\x. more; (\\u. K u (more u u u u u u u)) a
\\y. let pick = \\p q. q (y p) in pick (I a) (I I)
""";
    assertEquals(
        List.of("b", "a", "a", "a", "a a", "a", "\\v1.v1 a"),
        Pipeline.lambda(program, "--lines", "--encoding", "need").run("--limit", "100000").lines());
  }

  @ParameterizedTest
  @CsvSource({
    "'(f: f a b c) (x, y, z: x)', 4",
    "'(u: (x: x x x) (I I) u) a', 6",
    "'(n: g n n) (f (x: I (I x)))', 4"
  })
  void needCountsEachBinderAndSharesEachStep(String term, long steps) {
    assertEquals(
        steps, Pipeline.lambda(term, "--encoding", "need").run("--stats").statistic("beta"));
  }

  @Test
  void aLargeResultFitsASmallHeap() throws IOException, InterruptedException {
    Outcome outcome = Pipeline.lambda("1m f x").runInHeap(64);
    assertEquals("f (".repeat(999_999) + "f x" + ")".repeat(999_999) + "\n", outcome.text());
  }

  @Test
  void aRowThatIsTooLongReachesTheLimitOnMemory() {
    Outcome outcome = Pipeline.lambda("1g f x", "--encoding", "need").run("--memory", "200k");
    assertEquals(3, outcome.status());
    assertTrue(outcome.err().contains("memory"), outcome.err());
  }

  @Test
  void longRowsOfCallsAreReadBack() {
    String program = "5000 f (4096 g (4097 (f a) (4095 g (y: 4200 y (4200 (f y) (4200 y z))))))";
    String expected =
        "f (".repeat(5000)
            + "g (".repeat(4096)
            + "f a (".repeat(4097)
            + "g (".repeat(4095)
            + "v1: "
            + "v1 (".repeat(4200)
            + "f v1 (".repeat(4200)
            + "v1 (".repeat(4199)
            + "v1 z"
            + ")".repeat(5000 + 4096 + 4097 + 4095 + 3 * 4200 - 1);
    assertEquals(List.of(expected), Pipeline.lambda(program, "--encoding", "need").results());
  }

  @ParameterizedTest
  @CsvSource({
    "'loop = x: loop x; 3 (x: K x (loop a)) b', true",
    "'loop = x: loop x; 3 (x: K x (K (loop x))) b', false",
    "'loop = x: loop x; 3 (x: K x (K loop)) b', false",
    "'loop = x: loop x; once = x: K x (loop a); once b', false"
  })
  void onlyClosedWorkThatMayBeRepeatedIsHoisted(String program, boolean hoisted) {
    assertEquals(hoisted, Pipeline.mlc(program).text().contains("  hoisted: "));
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
