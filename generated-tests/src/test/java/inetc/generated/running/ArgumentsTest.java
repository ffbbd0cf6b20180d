package inetc.generated.running;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Compiled;
import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A generated program's arguments, and {@code --batch}. */
class ArgumentsTest {
  private static final Compiled IDENTITY = Pipeline.functional("bnl", "\\x. x");

  private static Outcome batch(Compiled compiled, String lines, String... options) {
    String[] all = Pipeline.concat(options, "--batch", "--timeout", "60");
    return Outcome.of(
        lines.getBytes(UTF_8), s -> compiled.program().execute(all, s.in(), s.out(), s.err()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "need", "mlc", "closed", "optimal", "abstract"})
  void numbersAreNumeralsAndNamesAreFree(String encoding) {
    Compiled sum = Pipeline.lambda("+", "--encoding", encoding);
    assertEquals("f (f (f (f (f x))))\n", sum.run("2", "3", "f", "x").text());
    assertEquals(
        List.of("v1, v2: v2", "-a (-a y)", sum.results().get(0)),
        batch(sum, "0 0\r\n  0  2 -a y\n\n").lines());
  }

  @Test
  void aHugeNumeralIsRacedToo() {
    assertEquals("v1, v2: v2\n", Pipeline.lambda("n: n Not T").run("1000000000001").text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bnl | \\x y. iternat(\\r. suc(r), y, x)                          | 2;3                 | 5
          bnl | \\b xs. iterbool(xs, nil, b)                             | tt;[[1], []]        | [[1], []]
          blr | \\b. if b then [] else [b]                               | false               | [false]
          fun | fn x y. x * y                                           | -6;7                | -42
          fun | data L = N + C(Int, L); fold_L 0 (fn x s. x - s)         | C(1, C(-2, N))      | 3
          fun | data B a = B(a); fn n. B(fn x. x + n)                    | 1                   | B(<function>)
          rho | (Cons x xs) -> y -> Pair y xs                           | Cons 1 (Cons 2 3);4 | Pair 4 (Cons 2 3)
          """)
  void valuesAreWrittenAsTheyPrint(
      String language, String program, String arguments, String result) {
    String text = program.replace("N + C", "N | C");
    for (String strategy : List.of("need", "parallel")) {
      assertEquals(
          result + "\n",
          Pipeline.functional(language, text, "--strategy", strategy)
              .run(arguments.split(";", -1))
              .text());
    }
  }

  @Test
  void deepTextNeedsNoStack() {
    String deep = "[".repeat(100_000) + "]".repeat(100_000);
    assertEquals(deep + "\n", batch(IDENTITY, deep).text());
  }

  @Test
  void aBadLineIsReportedAndTheRestGoOn() {
    Compiled divide =
        Pipeline.functional(
            "fun", "loop = fn n. loop (n + 0); fn x y. if x < 0 then loop x else x / y");
    Outcome outcome =
        batch(
            divide,
            "6 3\n6\n1 True\n1 (2\n1 0\n-1 1\n99999999999999999999 1\n9 3",
            "--limit",
            "5000");
    assertEquals("2\n3\n", outcome.out());
    assertEquals(1, outcome.status());
    assertEquals(
        """
        error: line 2: expected 2 arguments, not 1
        error: line 3: argument 2: expected a number, not 'True'
        error: line 4: missing ')'
        error: line 5: <stdin>:1:62: division by zero
        error: line 6: stopped at the limit of 5000 interactions
        error: line 7: argument 1: expected a number of at most 64 bits, not '99999999999999999999'
        """,
        outcome.err());
  }

  @Test
  void aBadArgumentIsWrongUsage() {
    assertEquals(
        new Outcome(2, "", "error: argument 1: expected a natural number, not '-1'\n"),
        IDENTITY.run("-1"));
    assertEquals(2, IDENTITY.run("--batch", "1").status());
    assertEquals(2, Pipeline.lambda("I").run("(a").status());
    assertTrue(Pipeline.system("agent A; run A;").run("1").err().contains("takes no arguments"));
  }

  @Test
  void incPassesThemOn() {
    String system = Pipeline.mlc("^").text();
    assertEquals(
        "f (f (f (f x)))\n",
        Pipeline.inc(system, "--run", "--", "--limit", "999", "2", "2", "f", "x").text());
  }
}
