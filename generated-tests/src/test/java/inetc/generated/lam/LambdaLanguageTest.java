package inetc.generated.lam;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What {@code .lam} programs mean. */
class LambdaLanguageTest {
  /** Each line is {@code term ==> result}, or a definition for the lines after it. */
  private static void assertResults(String table, String... options) {
    List<String> terms = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    for (String line : table.lines().toList()) {
      String[] halves = line.split(" ==> ", -1);
      terms.add(halves[0]);
      if (halves.length > 1) {
        expected.add(halves[1].strip());
      }
    }
    String[] args = Pipeline.concat(options, "--lines");
    assertEquals(expected, Pipeline.lambda(String.join("\n", terms), args).results());
  }

  private static String result(String program, String... options) {
    return Pipeline.lambda(program, options).run().text().strip();
  }

  @Test
  void mlcNotation() {
    String program =
        """
        # a comment with \\ and λ
        twice = f, x: f (f x); { and a { nested } one, \\x
          over two lines }
        twice twice g a\\b;
        """;
    assertEquals("g (g (g (g a\\b)))", result(program));
  }

  @Test
  void textbookNotation() {
    String program =
        """
        -- a comment with { in it
        twice = \\f x. f (f x);  # and another
        let four = twice twice; id = λx.x; in four id--a comment
        """;
    assertEquals("\\v1.v1", result(program));
    assertResults(
        """
        \\x.\\y.y x                         ==> \\v1.\\v2.v2 v1
        f \\x. x y                          ==> f (\\v1.v1 y)
        f let x = a in x x                  ==> f (a a)
        (λletter inner. inner letter) a b-c ==> b-c a
        - 3 (-1 2)                          ==> \\v1.\\v2.v1 (v1 v2)
        """);
  }

  @Test
  void bindersAreNamedByDepthAroundFreeNames() {
    assertResults(
        """
        x: x (y: y) (z, w: z)         ==> v1: v1 (v2: v2) (v2, v3: v2)
        a, b, c: v2 v4 a b c          ==> v1, v3, v5: v2 v4 v1 v3 v5
        (x, y: x y) y                 ==> v1: y v1
        f (x: x) v1                   ==> f (v2: v2) v1
        K (x: x) v1                   ==> v1: v1
        x, x: x                       ==> v1, v2: v2
        """);
  }

  @Test
  void definitionsShadowOrRecur() {
    assertResults(
        """
        a = one;
        b = a;
        a = two a;
        a b                                     ==> two one one
        count = n: 0? n z (s (count (-1 n)));
        count 3                                 ==> s (s (s z))
        ones = Cons o ones;
        Head (Tail (Tail ones))                 ==> o
        I = x: 0? x inner (I 0); I 1            ==> inner
        Head (-1 2 Tail (Cons p (Cons q [])))   ==> q
        2 = two; 2 3                            ==> two (v1, v2: v1 (v1 (v1 v2)))
        """);
  }

  @Test
  void localDefinitionsCaptureAndRecur() {
    assertResults(
        """
        (\\s z. let go = \\n. 0? n z (s (go (-1 n))) in go 2) f x    ==> f (f x)
        \\x. let xs = Cons x xs in Head (Tail xs)                    ==> \\v1.v1
        \\x. let x = x x in x                                        ==> \\v1.v1 v1
        \\x. let y = x; k = \\u. y in k k                            ==> \\v1.v1
        \\x. let loop = loop in x                                    ==> \\v1.v1
        """);
  }

  @Test
  void prelude() {
    assertResults(
        """
        S K K a (I b)                                           ==> a b
        Y (K a)                                                 ==> a
        p (Not T y n) (Not F y n)                               ==> p n y
        p (And T T y n) (And T F y n) (And F T y n) (And F F y n) ==> p y n n n
        p (Or T T y n) (Or T F y n) (Or F T y n) (Or F F y n)     ==> p y y y n
        p (Xor T T y n) (Xor T F y n) (Xor F T y n) (Xor F F y n) ==> p n y y n
        Cons h t                                                ==> v1: v1 h t
        p ([]? [] y n) ([]? (Cons h t) y n)                     ==> p y n
        p (Head (Cons h t)) (Tail (Cons h t))                   ==> p h t
        p (+1 1 s z) (-1 2 s z) (-1 0 s z)                      ==> p (s (s z)) (s z) z
        p (+ 1 2 s z) (- 3 1 s z) (- 1 3 s z)                   ==> p (s (s (s z))) (s (s z)) z
        p (* 2 2 s z) (^ 3 1 s z)                               ==> p (s (s (s (s z)))) (s (s (s z)))
        ^ 5 0                                                   ==> v1, v2: v1 v2
        p (0? 0 y n) (0? 7 y n)                                 ==> p y n
        p (Fact 0 s z) (FactY 0 s z) (Fibo 0 s z) (Fibo 1 s z)  ==> p (s z) (s z) z (s z)
        """);
  }

  @Test
  void numerals() {
    String terms =
        "0;16;17;007;255;1k;2ki;1m;Fact 5;FactY 4;Fibo 10;^ 2 5;Fact 0".replace(";", "\n");
    List<Long> values =
        Pipeline.lambda(terms, "--lines").results().stream()
            .map(numeral -> numeral.chars().filter(c -> c == 'v').count() - 3)
            .toList();
    assertEquals(
        List.of(0L, 16L, 17L, 7L, 255L, 1000L, 2048L, 1_000_000L, 120L, 24L, 55L, 32L, 1L), values);
    assertEquals("p y y 1kb 1K", result("p (1g (K y) n) (3gi (K y) n) 1kb 1K"));
    assertTrue(Pipeline.mlc("1" + "0".repeat(30) + "gi").text().length() < 100_000);
  }

  @Test
  void withoutThePreludeItsNamesAreFree() {
    assertEquals("K I (s (s z))", result("K I (2 s z)", "--no-prelude"));
  }

  @Test
  void etaOnlyWhenAsked() {
    assertEquals("v1, v2: v1 v2", result("1"));
    assertResults(
        """
        1                       ==> v1: v1
        x, y: f x y             ==> f
        x: f x x                ==> v1: f v1 v1
        x: f (y: x y)           ==> f
        x: g (y: f y) (y: y x)  ==> v1: g f (v2: v2 v1)
        """,
        "--eta");
  }

  @Test
  void whnfLeavesTheRestAsItIs() {
    assertResults(
        """
        (x, y: x) ((z: z) a)                ==> v1: (v2: v2) a
        (x: f x x) ((z: z) a)               ==> f ((v1: v1) a) ((v1: v1) a)
        x: (w: w w) (w: w w)                ==> v1: (v2: v2 v2) (v2: v2 v2)
        (x: x (y: x)) (I I)                 ==> v1, v2: v2
        loop = x: loop x; K a loop          ==> a
        r = f r; r                          ==> f ((v1: (v2: f v2) (v1 v1)) (v1: (v2: f v2) (v1 v1)))
        """,
        "--whnf");
  }

  @Test
  void onlyUsedDefinitionsCostAnything() {
    String system = Pipeline.mlc("unused = x: x x x; used = x: x x; used").text();
    assertTrue(system.contains("agent Used;"), system);
    assertFalse(system.contains("Unused") || system.contains("Fact"), system);
  }

  @Test
  void anArgumentOrDefinitionIsEvaluatedOnce() {
    for (String program : List.of("(x: p x x x) (work a)", "x = work a; p x (I x) ((y: x) b)")) {
      Outcome outcome = Pipeline.lambda("work = w: done w; " + program).run("--stats");
      assertEquals("p (done a) (done a) (done a)\n", outcome.text());
      assertEquals(1, outcome.statistic("Apply >< Work"));
    }
  }

  /** Each of n pending calls holds the list while the innermost one walks all of it. */
  @Test
  void walkingAListThatManyHoldTakesLinearWork() {
    String program =
        """
        last = \\xs. xs F (\\h t. t h (\\a b. last t));
        hold = \\n. n (\\rest ys. And (rest ys) (ys F (\\h t. h))) last;
        hold 3000 (3000 (\\t n c. c T t) T)
        """;
    assertEquals("\\v1.\\v2.v1\n", Pipeline.lambda(program).run("--limit", "600000").text());
  }

  @Test
  void deepAndWideTerms() {
    int depth = 20_000;
    String nested = "f (".repeat(depth) + "f x" + ")".repeat(depth);
    assertEquals(nested, result(nested));
    assertEquals(nested, result(nested, "--encoding", "mlc"));

    StringBuilder names = new StringBuilder();
    for (int i = 1; i <= 60; i++) {
      names.append(" v").append(i);
    }
    String binders = names.substring(1).replace(" ", ", ");
    String uses = "f" + names;
    assertEquals(
        binders + ": " + uses + " (" + uses + ")",
        result(binders + ": (c: c a (c b)) (u: " + uses + ")"));
  }
}
