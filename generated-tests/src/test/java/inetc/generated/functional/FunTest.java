package inetc.generated.functional;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import inetc.generated.oracle.Census;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ML-like language. */
class FunTest {
  private static final String LIST = "data List a = Nil | Cons(a, List a);\n";

  private static List<String> results(String lines, String... options) {
    return Pipeline.functional("fun", lines, Pipeline.concat(options, "--lines")).results();
  }

  private static String system(String program) {
    return Pipeline.mlc(program, "--lang", "fun").text();
  }

  @Test
  void arithmetic() {
    assertEquals(
        List.of("14", "-3", "-1", "-9223372036854775808", "True", "7", "3"),
        results(
            """
            2 + 3 * 4
            -7 / 2
            -7 % 2
            -9223372036854775808
            10 - 2 - 3 == 5
            1 + if 1 >= 2 then 0 else 2 * 3
            (fn x. - x) (-3)
            """));
  }

  @ParameterizedTest
  @CsvSource({
    "9223372036854775807 + 1, 1: integer overflow",
    "let x = 1 % 0 in 5, 9: division by zero"
  })
  void arithmeticFails(String program, String message) {
    assertEquals(
        new Outcome(4, "", "error: <stdin>:1:" + message + "\n"),
        Pipeline.functional("fun", program).run());
  }

  @ParameterizedTest
  @ValueSource(strings = {"name", "need", "value", "parallel"})
  void recursionAndPolymorphism(String strategy) {
    assertEquals(
        List.of("P(False, True)", "P(1, True)", "9", "P(Cons(2, Nil), <function>)", "3"),
        results(
            LIST
                + """
                data P a b = P(a, b); and = λa b. if a then b else False;
                even = fn n. if n == 0 then True else odd (n - 1); odd = fn n. and (n > 0) True;
                P(and (even 0) False, and (odd 1) True)
                let id = fn x. x in P(id 1, id True)
                letrec k = 2 + 2 and f = fn n. case n of (0 ⇝ k, _ ⇝ 1 + g n) and g = fn n. f (n - 1) in f 5
                P(Cons 2 Nil, Cons 1)
                fix(fn f. let one = 1 in fn n. if n == 0 then 0 else one + f (n - 1)) 3
                """,
            "--strategy",
            strategy));
  }

  @Test
  void everyTypeHasAnIterator() {
    assertEquals(
        List.of("6", "Cons(1, Nil)", "2", "0"),
        results(
            LIST
                + """
                data Tree = Tip(Int) | Fork(Tree, Tree); data Rose = Rose(List Rose);
                fold_Tree (fn n. n) (fn a b. a + b) Fork(Tip(1), Fork(Tip(2), Tip(3)))
                fold_List Nil Cons Cons(1, Nil)
                fold_Rose (fold_List 0 (fn _ n. n + 1)) Rose(Cons(Rose(Nil), Cons(Rose(Nil), Nil)))
                fold_Bool 1 0 (2 < 1)
                """));
  }

  @Test
  void declarationsMayShadowTheBuiltInsAndTheFixedAgents() {
    assertEquals(
        List.of("1"),
        results("data Bool = False | True; if False then 0 else fold_Bool 0 1 (1 < 2)"));
    assertEquals(
        List.of("Copy(Int(2), Share, Amb(True(3)))"),
        results(
            """
            data T = Copy(T, T, T) | Int(Int) | Share | Amb(T) | True(Int);
            (fn x. Copy(Int(x), Share, Amb(True(if x < 3 then 3 else x)))) 2
            """));
  }

  @Test
  void overlappingPatternsTakeTheFirstMatchAndCopyNothing() {
    String system =
        system(
            LIST
                + """
                pick = fn xs. case xs of (
                  Cons(True, Cons(True, rest)) ~> rest,
                  Cons(_, Cons(False, _)) ~> Nil,
                  _ ~> xs);
                Cons(pick Cons(False, Cons(True, Nil)), Cons(pick Cons(True, Cons(False, Nil)), Nil))
                """);
    assertEquals(
        List.of("Cons(Cons(False, Cons(True, Nil)), Cons(Nil, Nil))"),
        Pipeline.compile(system).results());
    assertFalse(system.contains("Copy") || system.contains("Share"), system);
  }

  @Test
  void integersAreAttributesAndComparisonsAreGuards() {
    String system = system("fib = fn n. if n < 2 then 1 else fib (n - 1) + fib (n - 2); fib 10");
    assertTrue(
        system.contains(
            """
            rule Fib(r) >< Int{n}
              | n < 2 => r ~ Int{1}
              | else => Fib(n1) ~ Int{n - 1}, Fib(n2) ~ Int{n - 2}, FibWith(r, n2) ~ n1;
            """),
        system);
  }

  /** The paper's example: the rest of a pattern is checked beside the work of its branch. */
  @Test
  void matchingAndComputingAreSeparateActivePairs() {
    String program =
        """
        data T = Leaf | Red(Int, T, T) | Black;
        f = fn t. case t of (Leaf ~> 0, Red(x, Black, Black) ~> 2 * x);
        (fn g. g Red((fn y. y) 21, Black, Black)) f
        """;
    assertTrue(Census.of(system(program)).get(0).widest() >= 2);
    assertEquals(List.of("42"), Pipeline.compile(system(program)).results());
    Outcome outcome = Pipeline.compile(system(program.replace("21, Black", "21, Leaf"))).run();
    assertEquals(new Outcome(4, "", "error: <stdin>:2:11: no pattern matches\n"), outcome);
  }

  @ParameterizedTest
  @ValueSource(strings = {"parallel", "need"})
  void aMillionElementsAreBuiltMappedAndPrinted(String strategy) {
    String program =
        LIST
            + """
            range = fn a b. if a > b then Nil else Cons(a, range (a + 1) b);
            map = fn f xs. case xs of (Nil ~> Nil, Cons(x, rest) ~> Cons(f x, map f rest));
            map (fn x. x % 2) (range 1 1000000)
            """;
    Outcome outcome =
        Pipeline.functional("fun", program, "--strategy", strategy).run("--limit", "30000000");
    String expected = "Cons(1, Cons(0, ".repeat(500_000) + "Nil" + ")".repeat(1_000_000) + "\n";
    assertTrue(expected.equals(outcome.text()));
  }

  /** Each of these passes one of the limits of a rule or an agent, unless it is split. */
  @Test
  void whatIsTooLargeForOneRuleIsSplit() {
    Function<String, String> each =
        form ->
            IntStream.rangeClosed(1, 60)
                .mapToObj(i -> form.replace("#", "" + i))
                .collect(joining());
    String lines =
        String.join(
            "\n",
            "data W = O | W(" + each.apply("Int, ") + "Int); data B = B(W);",
            "(fn x. " + each.apply("x * # + ").repeat(3) + "0) 1",
            "(fn x. "
                + each.apply("let y# = x + # in ")
                + "(fn g. g 0) (fn z. "
                + each.apply("y# + ")
                + "z)) 0",
            "case B(W("
                + each.apply("#, ")
                + "0)) of (B(W("
                + each.apply("x#, ")
                + "_)) ~> x60 - x1)");
    assertEquals(List.of("5490", "1830", "59"), results(lines));
  }

  @Test
  void aProgramWithoutATermIsALibrary() {
    String system = system(LIST + "one = 0 + 1; length = fold_List 0 (fn _ n. n + one);");
    assertTrue(system.contains("net LengthDefinition = "), system);
    assertEquals(List.of(), Pipeline.compile(system).results());
  }

  @Test
  void theRhoStageIsThePapersTranslation() {
    String program =
        LIST + "empty = fn l. case l of (Nil ~> True, Cons(_, t) ~> 1 < 0); let n = Nil in empty n";
    assertEquals(
        """
        empty = l -> <
          Nil -> True,
          Cons _ t -> 1 .< 0> l;
        [n << Nil] empty n
        """,
        Pipeline.mlc(program, "--lang", "fun", "--emit", "rho").text());
  }
}
