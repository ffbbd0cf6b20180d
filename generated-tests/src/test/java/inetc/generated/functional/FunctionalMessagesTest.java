package inetc.generated.functional;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code mlc} says about programs in BNL, BLR, {@code .fun} and {@code .rho}. */
class FunctionalMessagesTest {
  private static final String LIST = "data List a = Nil | Cons(a, List a);\n";

  private static Outcome mlc(String language, String program, String... options) {
    String text = language.equals("fun") ? LIST + program : "\n" + program;
    return Pipeline.mlc(text, Pipeline.concat(options, "--lang", language));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '"',
      textBlock =
          """
          bnl ¦ suc(tt) ¦ 5 ¦ type mismatch: expected Nat, found Bool
          bnl ¦ iterlist(\\h r. h, 0, [[1]]) ¦ 19 ¦ type mismatch: expected List(Nat), found Nat
          bnl ¦ suc(\\x. [x]) ¦ 5 ¦ type mismatch: expected Nat, found a -> List(a)
          bnl ¦ 1 2 ¦ 1 ¦ type mismatch: expected a -> b, found Nat
          bnl ¦ \\x. x x ¦ 7 ¦ type mismatch: expected a, found a -> b; no type contains itself
          bnl ¦ (\\x : Bool. x) 1 ¦ 16 ¦ type mismatch: expected Bool, found Nat
          bnl ¦ double = 1; doubel ¦ 13 ¦ unknown name 'doubel'; did you mean 'double'?
          bnl ¦ iternta 1 ¦ 1 ¦ unknown name 'iternta'; did you mean 'iternat'?
          bnl ¦ f = \\x. f x; f ¦ 9 ¦ 'f' is used in its own definition; BNL recurses through its iterators only
          bnl ¦ cons(1) ¦ 1 ¦ 'cons' takes 2 operands, but has 1 here
          bnl ¦ (1 : Natt) ¦ 6 ¦ unknown type 'Natt'; did you mean 'Nat'?
          bnl ¦ 1 + 2 ¦ 3 ¦ unexpected '+'; expected the end or ';'
          bnl ¦ 1; 2 ¦ 4 ¦ this follows the main term, which must come last
          bnl ¦ 9223372036854775808 ¦ 1 ¦ this number does not fit in a 64-bit integer
          blr ¦ if [] then true else false ¦ 4 ¦ type mismatch: expected Bool, found [a]
          blr ¦ [true, [false]] ¦ 8 ¦ type mismatch: expected Bool, found [a]
          blr ¦ (\\f. f true :: f []) (\\x. x) ¦ 18 ¦ type mismatch: expected Bool, found [a]
          blr ¦ ones = true :: ones; ones ¦ 16 ¦ 'ones' is used in its own definition; write ones = rec ones. ...
          blr ¦ case [] of [] -> true; [] -> false ¦ 24 ¦ a case has one clause for [] and one for (x :: y)
          fun ¦ Cons(1, Cons(True, Nil)) ¦ 14 ¦ type mismatch: expected Int, found Bool
          fun ¦ f = fn x. Cons(Cons(x + 1, Nil), Nil); 1 + f 2 ¦ 44 ¦ type mismatch: expected Int, found List (List Int)
          fun ¦ case Nil of (Nil ~> 1, 2 ~> 3) ¦ 24 ¦ type mismatch: expected List a, found Int
          fun ¦ data Int = Z | S(Int); S(1) ¦ 26 ¦ type mismatch: expected Int, found built-in Int
          fun ¦ id : a -> a = fn x. x + 1; id ¦ 15 ¦ the annotation is too general: 'a' has to be Int
          fun ¦ k : a -> b = fn x. x; k ¦ 14 ¦ the annotation is too general: 'b' has to be 'a'
          fun ¦ Cosn(1, Nil) ¦ 1 ¦ unknown constructor 'Cosn'; did you mean 'Cons'?
          fun ¦ fold_list ¦ 1 ¦ unknown name 'fold_list'; did you mean 'fold_List'?
          fun ¦ case Nil of (Cons(x) ~> 1) ¦ 14 ¦ 'Cons' takes 2 fields, but has 1 here
          fun ¦ case Nil of (Cons(x, x) ~> 1) ¦ 22 ¦ 'x' is bound twice in this pattern
          fun ¦ f = 1; f = 2; f ¦ 8 ¦ 'f' is bound twice in this file
          fun ¦ data T = Nil; 1 ¦ 10 ¦ the constructor 'Nil' is declared twice
          fun ¦ data T = C(b); 1 ¦ 12 ¦ 'b' is not a parameter of 'T'
          fun ¦ data T = C(List); 1 ¦ 12 ¦ 'List' takes 1 argument, but has 0 here
          fun ¦ fix(1) ¦ 5 ¦ a fixpoint is written fix(fn f. t)
          rho ¦ first -> frist ¦ 10 ¦ unknown name 'frist'; did you mean 'first'?
          rho ¦ rec f -> f ¦ 1 ¦ in a pattern only a constant takes arguments; it is capitalised
          rho ¦ <A, B> -> C ¦ 1 ¦ a pattern is a variable, a number, or a constant applied to patterns
          """)
  void rejections(String language, String program, int column, String message) {
    Outcome outcome = mlc(language, program);
    String caret = " ".repeat(column - 1) + "^\n";
    String expected = "<stdin>:2:" + column + ": error: " + message + "\n" + program + "\n" + caret;
    assertEquals(new Outcome(1, "", expected), outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          fun ¦ fn l. case l of (Nil ~> 0) ¦ 7 ¦ nothing matches Cons(_, _)
          fun ¦ fn l. case l of (Nil ~> 0, Cons(_, Nil) ~> 1, Cons(True, _) ~> 2) ¦ 7 ¦ nothing matches Cons(False, Cons(_, _))
          fun ¦ fn n. case n of (0 ~> 0, 1 ~> 1, 3 ~> 2) ¦ 7 ¦ nothing matches 2
          fun ¦ fn l. case l of (Cons(_, _) ~> 0, Nil ~> 1, x ~> 2) ¦ 45 ¦ Cons(_, _) is taken at line 2, column 18
          fun ¦ fn l. case l of (Cons(1, _) ~> 0, Cons(1, Nil) ~> 1, _ ~> 2) ¦ 35 ¦ Cons(1, Nil) is taken at line 2, column 18
          rho ¦ <Z -> A, S (S n) -> B> ¦ 1 ¦ nothing matches S Z
          rho ¦ <S x -> A, S Z -> B> ¦ 12 ¦ S Z is taken at line 2, column 2
          """)
  void warningsGiveAnExample(String language, String program, int column, String example) {
    Outcome outcome = mlc(language, program);
    List<String> lines = outcome.err().lines().toList();
    assertEquals(3, lines.size(), outcome.err());
    assertTrue(lines.get(0).startsWith("<stdin>:2:" + column + ": warning: "), outcome.err());
    assertTrue(lines.get(0).endsWith(example), outcome.err());
    assertTrue(outcome.text().startsWith("inet 1;"));
  }

  @Test
  void completePatternsGetNoWarning() {
    String program = "fn l. case l of (Cons(True, _) ~> 0, Cons(False, _) ~> 1, Nil ~> 2)";
    assertEquals("", mlc("fun", program).err());
    assertEquals("", mlc("rho", "f = A -> X; <f, B -> Y> A").err());
  }

  @Test
  void typesAreListedInTheLanguagesOwnWords() {
    assertEquals(
        "map : (a -> b) -> List(a) -> List(b)\n- : List(Nat) -> List(Nat)\n",
        mlc(
                "bnl",
                "map = \\f l. iterlist(\\h r. cons(f h, r), nil, l); map (\\n. suc(n))",
                "--emit",
                "types")
            .text());
    assertEquals(
        "- : [Bool] -> [[Bool]]\n", mlc("blr", "\\x : [B]. [x]", "--emit", "types").text());
    assertEquals(
        "b : List (a -> a)\na : a -> List a\n",
        mlc("fun", "b = a (fn x. x); a = fn x. Cons(x, Nil);", "--emit", "types").text());
  }

  @Test
  void typesThatDoubleAreRefused() {
    String doubling =
        IntStream.range(0, 40)
            .mapToObj(i -> "f%d = fn x. f%d (f%d x);\n".formatted(i + 1, i, i))
            .collect(joining());
    Outcome outcome = mlc("fun", "data P a b = P(a, b); f0 = fn x. P(x, x);\n" + doubling);
    assertEquals(1, outcome.status());
    assertTrue(
        outcome.err().contains("error: the type of this has over 100000 parts"), outcome.err());
  }

  @Test
  void patternsThatNeedTooManyDecisionsAreRefused() {
    String clauses =
        IntStream.range(0, 30)
            .mapToObj(i -> "T" + " _ _".repeat(i) + " A A" + " _ _".repeat(29 - i) + " -> Z")
            .collect(joining(", ", "<", ">"));
    Outcome outcome = mlc("rho", clauses);
    assertEquals(1, outcome.status());
    assertTrue(outcome.err().contains("2:1: error: these patterns take over"), outcome.err());
  }
}
