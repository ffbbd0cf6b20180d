package inetc.generated.functional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Compiled;
import inetc.generated.harness.OneRun;
import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The strategies differ in what they evaluate, and how often. */
class StrategiesTest {
  /** In each, {@code work} walks a list to its end, and {@code both} uses its argument twice. */
  private static final Map<String, String> PRELUDES =
      Map.of(
          "bnl",
          """
          walk = \\l. iterlist(\\h r. r, tt, l);
          work = \\u. walk [u, u, u];
          both = \\x. iterbool(x, ff, x);
          unless = \\b. iterbool(b, work b, b); yes = tt;
          """,
          "blr",
          """
          walk = rec w. \\l. case l of [] -> true; (h :: t) -> w t;
          work = \\u. walk [u, u, u];
          both = \\x. if x then x else false;
          unless = \\b. if b then b else work b; yes = true;
          """,
          "fun",
          """
          data List a = Nil | Cons(a, List a);
          walk = fn l. case l of (Nil ~> True, Cons(_, t) ~> walk t);
          work = fn u. walk Cons(u, Cons(u, Cons(u, Nil)));
          both = fn x. if x then x else False;
          unless = fn b. if b then b else work b; yes = True;
          """);

  private static long timesWorked(Compiled compiled, int run) {
    Outcome outcome = OneRun.of(compiled, run).run("--stats");
    assertEquals(0, outcome.status(), outcome.err());
    return outcome.statistic("Walk >< Nil");
  }

  @ParameterizedTest
  @CsvSource({
    "bnl, name, 2, 0",
    "bnl, need, 1, 0",
    "bnl, value, 1, 1",
    "blr, name, 2, 0",
    "blr, need, 1, 0",
    "blr, value, 1, 1",
    "blr, parallel, 1, 1",
    "fun, name, 2, 0",
    "fun, need, 1, 0",
    "fun, value, 1, 1",
    "fun, parallel, 1, 1"
  })
  void howOftenAnArgumentIsEvaluated(String language, String strategy, int usedTwice, int unused) {
    String terms =
        """
        both (work both)
        (\\x. both) (work both)
        worked = work both; both worked
        unused = work both; both
        unless (both yes)
        """;
    Compiled compiled =
        Pipeline.functional(
            language, PRELUDES.get(language) + terms, "--lines", "--strategy", strategy);
    assertEquals(usedTwice, timesWorked(compiled, 0));
    assertEquals(unused, timesWorked(compiled, 1));
    assertEquals(usedTwice, timesWorked(compiled, 2), "a definition");
    assertEquals(0, timesWorked(compiled, 3), "a definition that is not used");
    assertEquals(0, timesWorked(compiled, 4), "a branch that is not taken");
  }

  @ParameterizedTest
  @CsvSource({"name, 0", "need, 0", "value, 3", "parallel, 3"})
  void onlyLazinessIgnoresALoop(String strategy, int status) {
    Compiled compiled =
        Pipeline.functional("blr", "(\\x. true) (rec y. y)", "--strategy", strategy);
    assertEquals(status, compiled.run("--limit", "10000").status());
  }

  @ParameterizedTest
  @CsvSource({"name, 0", "need, 0", "value, 4", "parallel, 4"})
  void aStrictMatchFailsThoughItsValueIsUnused(String strategy, int status) {
    String program = "data T = A | B;\nlet unused =\n  case A of (B ~> 1) in 2";
    Outcome outcome = Pipeline.functional("fun", program, "--strategy", strategy).run();
    assertEquals(
        status == 0
            ? new Outcome(0, "2\n", "")
            : new Outcome(4, "", "error: <stdin>:3:3: no pattern matches\n"),
        outcome);
  }

  @Test
  void oneTokenFailsAtTheLeftmostFault() {
    String program = "data P = P(Int, Int); loop = fn x. loop x; P(1 / 0, loop 0)";
    Outcome outcome =
        Pipeline.functional("fun", program, "--strategy", "value").run("--limit", "1000");
    assertEquals(new Outcome(4, "", "error: <stdin>:1:46: division by zero\n"), outcome);
  }

  @Test
  void aValueThatNeedsItselfIsAViciousCircle() {
    Outcome outcome = Pipeline.functional("fun", "x = x + 1; x", "--strategy", "need").run();
    assertEquals(4, outcome.status());
    assertTrue(outcome.err().startsWith("error: vicious circle"), outcome.err());
  }

  private static long interactions(String program, String strategy, int size) {
    String sized = "data List a = Nil | Cons(a, List a);\n" + program.replace("SIZE", "" + size);
    Outcome outcome = Pipeline.functional("fun", sized, "--strategy", strategy).run("--stats");
    assertEquals(0, outcome.status(), outcome.err());
    return outcome.statistic("interactions");
  }

  /** Copying a shared list whole, at each use, would make these quadratic. */
  @ParameterizedTest
  @ValueSource(strings = {"need", "value", "parallel"})
  void lookingAtSharedDataCostsOnlyWhatIsLookedAt(String strategy) {
    String program =
        """
        range = fn n. if n == 0 then Nil else Cons(n, range (n - 1));
        first = fn xs. case xs of (Cons(x, _) ~> x, Nil ~> 0);
        peek = fn n xs. if n == 0 then 0 else first xs + peek (n - 1) xs;
        repeat = fn n x. if n == 0 then Nil else Cons(x, repeat (n - 1) x);
        reverse = fn done xs. case xs of (Nil ~> done, Cons(x, rest) ~> reverse Cons(x, done) rest);
        let xs = range SIZE in
        peek SIZE xs + fold_List 0 (fn x sum. first x + sum) (reverse Nil (repeat SIZE xs))
        """;
    assertTrue(interactions(program, strategy, 5000) < 14 * interactions(program, strategy, 500));
  }
}
