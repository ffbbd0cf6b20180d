package inetc.generated.functional;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the ρ-calculus has beyond the terms that {@code .fun} translates to. */
class RhoTest {
  private static void assertResults(String strategy, String... termsAndResults) {
    List<String> terms = new ArrayList<>();
    List<String> results = new ArrayList<>();
    for (int i = 0; i < termsAndResults.length; i++) {
      (i % 2 == 0 ? terms : results).add(termsAndResults[i]);
    }
    assertEquals(
        results,
        Pipeline.functional("rho", String.join("\n", terms), "--lines", "--strategy", strategy)
            .results());
  }

  @ParameterizedTest
  @ValueSource(strings = {"name", "need", "value", "parallel"})
  void constantsTakeAnyArguments(String strategy) {
    assertResults(
        strategy,
        "(f -> f Z Nil) Cons",
        "Cons Z Nil",
        "<Cons x -> One x, Cons x y -> Two, _ -> Other> ((f -> f A) Cons)",
        "One A",
        "<Cons x y -> Two, _ -> Other> ((f -> f C) (Cons A B))",
        "Other",
        "(f -> P (f (f (f G))) (x -> x)) (x -> x (S Z))",
        "P (G (S Z) (S Z) (S Z)) <function>",
        "<0 -> Zero, A -> Letter, n -> P n -1 (n-1)> 5",
        "P 5 -1 4",
        "[Cons x y ≪ Cons A B] ⟨⟨B → x⟩, z → y⟩ y",
        "A",
        "<<A -> B>, <<C -> D>>> C",
        "D",
        "Double = f -> <Z -> Z, S n -> S (S (f n))>; fix Double (S Z)",
        "S (S Z)",
        "(fix f -> <Z -> Done, S n -> f n>) (S Z)",
        "Done");
  }

  @ParameterizedTest
  @ValueSource(strings = {"need", "parallel"})
  void structuresAreValues(String strategy) {
    assertResults(
        strategy,
        "<A, S Z, <B, x -> x>>",
        "<A, S Z, B, <function>>",
        "<A, B> C",
        "<A C, B C>",
        "first = A -> X; second = B -> Y; P (<first, second> A) (<first, second> B)",
        "P X Y",
        "(f -> <<f, first>, y -> Other y>) second C",
        "Other C",
        "P (<K, first> A) (<K, first> B)",
        "P <K A, X> (K B)",
        "fix <f -> <Z -> Z, S n -> f n>, first> (S Z)",
        "Z");
  }

  @Test
  void thePapersFixpointTermsWorkByNeed() {
    String length = " (len -> <Nil -> Z, Cons x y -> S (len y)>) (Cons A (Cons B Nil))";
    assertResults(
        "need",
        "(y -> x -> x (y y x)) (y -> x -> x (y y x))" + length,
        "S (S Z)",
        "(x -> (z -> z (Rec z)) (Rec f -> x (f (Rec f))))" + length,
        "S (S Z)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(x -> Z) ((A -> B) C) | 1:11: no pattern matches",
        "[Cons x y << Nil] Z | 1:1: no pattern matches",
        "<1 -> A> (x -> x) | 1:1: no pattern matches",
        "f = A -> X; g = B -> Y; <f, g> C | 1:17: no pattern matches",
        "S ((x -> x + 1) A) | 1:10: an operand is no integer"
      })
  void failuresHaveAPlace(String program, String message) {
    assertEquals(
        new Outcome(4, "", "error: <stdin>:" + message + "\n"),
        Pipeline.functional("rho", program).run());
  }
}
