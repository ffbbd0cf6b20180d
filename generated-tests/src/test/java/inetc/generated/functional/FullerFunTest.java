package inetc.generated.functional;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Compiled;
import inetc.generated.harness.Examples;
import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code .fun} has beyond the paper's core. */
class FullerFunTest {
  private static final String FORMS =
      """
      ("a\\tb\\u{20ac}\\"\\0", '\\'', '"', '😀', 1.5e3, -0.25, 1_000, 0xFF, -0x8000000000000000) \
      ¦ ("a\\tb€\\"\\u{0}", '\\'', '"', '😀', 1500.0, -0.25, 1000, 255, -9223372036854775808)
      (1 + 1 :: [3] ++ [4], "a" ++ "b" ++ show [Just 'c'], [[], [1]]) ¦ ([2, 3, 4], "ab[Just('c')]", [[], [1]])
      safe n = n != 0 && 10 / n > 1 || n == 0 && True;
      (safe 0, safe 20, False && error "no", True || 1 / 0 == 1) ¦ (True, False, False, True)
      double x = x + x; twice xs = xs ++ xs;
      (double 2, double 0.25, twice "a", twice [1], let neg x = -x in (neg 1, neg 0.0)) ¦ (4, 0.5, "aa", [1, 1], (-1, -0.0))
      data Shape = Dot | Line Int | Box (width : Int) (height : Float) | Named (Maybe (String, Shape));
      [Dot < Line 0, Line 2 < Line 10, Box 1 2.0 >= Box(1, 3.0), Named Nothing > Box (0, 0.0), Line 1 == Dot] ¦ [True, True, False, True, False]
      (False < True, "ab" < "b", "\\u{FFFF}" < "😀", [1] < [1, 0], (1, 'b') <= (1, 'a')) ¦ (True, True, True, True, False)
      let nan = 0.0 / 0.0 in (nan == nan, nan < 1.0, if nan < 1.0 then (if nan > 0.0 then 1 else 2) else 3) ¦ (False, False, 3)
      show (Named (Just ("x", Dot)), [-1], fn x. x) ¦ "(Named(Just((\\"x\\", Dot))), [-1], <function>)"
      kind "" _ = 0; kind "a" 'a' = 1; kind s c | s == str c = 2 | c == 'z' = 3; kind _ 'b' = 4; kind _ _ = 5;
      [kind "" 'a', kind "a" 'a', kind "b" 'b', kind "b" 'z', kind "a" 'b', kind "a" 'c'] ¦ [0, 1, 2, 3, 4, 5]
      let (a, [b, _]) = (1, [2, 3]); a = a + b; ev 0 = True; ev n = od (n - 1); od 0 = False; od n = ev (n - 1) in (a, ev a) ¦ (3, False)
      let rec go n = if n == 0 then "" else "x" ++ go (n - 1) in go 2 ¦ "xx"
      (map (\\(a, b) -> a * b) [(2, 3)], foldr (::) [] [1], map (/ 2) [9], foldl (-) 0 [1], filter (> 1 + 1) [2, 3]) ¦ ([6], [1], [4], -1, [3])
      type Pairs a = [(a, a)]; swap : Pairs a -> Pairs a; swap = map (fn (x, y). (y, x));
      swap [(1, 2)] ¦ [(2, 1)]
      fold_Maybe 0 (+ 1) (Just 1) ¦ 2
      """;

  @ParameterizedTest
  @ValueSource(strings = {"name", "need", "value", "parallel"})
  void forms(String strategy) {
    Rows.assertResults("fun", FORMS, "--strategy", strategy);
  }

  @Test
  void theRhoStageGivesTheSameValues() {
    String program = FORMS.replaceAll(" *¦.*", "");
    String rho = Pipeline.mlc(program, "--lang", "fun", "--lines", "--emit", "rho").text();
    assertEquals(
        FORMS
            .lines()
            .filter(row -> row.contains("¦"))
            .map(row -> row.replaceAll(".*¦ ", ""))
            .toList(),
        Pipeline.functional("rho", rho, "--lines").results());
  }

  @Test
  void newWordsAndThePreludesNamesAreStillAProgramsOwn() {
    Rows.assertResults(
        "fun",
        """
        data List a = Nil | Cons (a, List a); data Maybe = Just(Int, Int); data String = Char | Float;
        import = 1; type = fn x. x; and = fn a b. a * b; otherwise = False; map = 2; rec = 3; _length = 4;
        type import + map + _length ¦ 7
        letrec f = and 2 3 and and' = and and g = fn x. f in and' (g 0) rec ¦ 18
        (fn x10 _0 e5. and 0x10 + and 2_0 + and 1e5) 7 8 9 ¦ 25
        case Cons(1, Nil) of (Cons (x, _) ~> x, Nil ~> 0) ¦ 1
        (Cons(Char, Nil), [Just 1 2], find (== 1) [1], length "ab") ¦ (Cons(Char, Nil), [Just(1, 2)], Just(1), 2)
        let f x | otherwise = 1 | True = 2 in f 0 ¦ 2
        """);
  }

  @Test
  void aFailureNamesItsPlace() {
    Rows.assertResults(
        "fun",
        """
        1 + 10 / (1 - 1) ¦ fails at 5: division by zero
        [2 * 3, 4611686018427387904 * 2] ¦ fails at 9: integer overflow
        let m = -9223372036854775808 in (m % -1, -m) ¦ fails at 42: integer overflow
        1 + error ("bad " ++ show 1) ¦ fails at 5: bad 1
        head [1] + head [] ¦ fails at 12: head: the list is empty
        2 * sum [9223372036854775807, 1] ¦ fails at 5: integer overflow
        (1, mod 1 0) ¦ fails at 5: division by zero
        (1, round 1e30) ¦ fails at 5: integer overflow: 1.0E30 is not a 64-bit integer
        charAt "ab" 2 ¦ fails at 1: charAt: the string has no character 2
        let f n | n > 0 = 1 in f 0 ¦ fails at 5: no pattern matches
        """);
  }

  @Test
  void overloadedTypesAreListedAsTheyAreUsed() {
    String program =
        """
        larger a b = a > b; same a b = a == b; size xs = length xs;
        has : a -> [a] -> Bool; has = elem;
        (same "a" "b", 1.5)
        """;
    assertEquals(
        """
        larger : Int -> Int -> Bool
        same : a -> a -> Bool  -- a is compared
        size : [a] -> Int
        has : a -> [a] -> Bool  -- a is compared
        - : (Bool, Float)
        """,
        Pipeline.mlc(program, "--lang", "fun", "--emit", "types").text());
  }

  @Test
  void aCommandSaysWhyItPrintsNothingOrDoesNotStop() {
    assertEquals(
        new Outcome(
            0,
            "",
            "note: <stdin> has no main term, so there is nothing to run; write main after the last ';'\n"),
        Pipeline.functional("fun", "main = 1 + 1;").run());
    String endless = "from n = n :: from (n + 1); take 2 (from 0)";
    Outcome outcome = Pipeline.functional("fun", endless).run("--limit", "1000");
    assertEquals(3, outcome.status());
    assertTrue(
        outcome.err().matches("(?s).*\nnote: 'from' \\(<stdin>:1:1\\).*--strategy need\n"),
        outcome.err());
    assertEquals(
        List.of("[0, 1]"), Pipeline.functional("fun", endless, "--strategy", "need").results());
  }

  private static Outcome filter(Compiled compiled, byte[] input, String... args) {
    return Outcome.of(
        input,
        io ->
            compiled
                .program()
                .execute(Pipeline.concat(args, "--text"), io.in(), io.out(), io.err()));
  }

  @Test
  void aFunctionOnStringsIsAFilter() throws IOException {
    Compiled json = Pipeline.compile(Examples.system(Examples.FOLDER.resolve("fun/json.fun")));
    assertEquals(
        new Outcome(
            0, "{\n  \"é😀\\n\": [\n    -1.5e+3,\n    {},\n    null\n  ],\n  \"b\": []\n}\n", ""),
        filter(json, " {\"é😀\\n\":[-1.5e+3, { },null] , \"b\":[]}\r\n".getBytes(UTF_8)));
    Outcome wrong = filter(json, "[1 2]".getBytes(UTF_8));
    assertEquals(4, wrong.status());
    assertTrue(
        wrong.out().isEmpty() && wrong.err().endsWith("expected ',' or ']' at character 4\n"),
        wrong.err());
    assertEquals(1, filter(json, new byte[] {'"', (byte) 0xFF, '"'}).status());
    assertEquals(2, filter(json, new byte[0], "--batch").status());
    assertEquals(3, filter(json, "[1, 2, 3]".getBytes(UTF_8), "--limit", "5").status());
    assertEquals(
        2, filter(Pipeline.functional("fun", "fn s. s ++ \"\" == s"), new byte[0]).status());
  }

  @Test
  void argumentsAreWrittenAsResultsPrint() {
    Compiled swap =
        Pipeline.functional("fun", "fn (s : String) (c, x). (x * 2.0, [c, 'b'], s ++ \"!\")");
    assertEquals(
        List.of("(3.0, ['\\n', 'b'], \"a, \\\"€!\")"),
        swap.run("\"a, \\\"\\u{20ac}\"", "('\\n', 1.5)").lines());
    assertEquals(2, swap.run("\"a", "('a', 1.5)").status());
  }
}
