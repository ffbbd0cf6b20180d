package inetc.lambda;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.api.Inetc;
import inetc.runtime.LimitException;
import inetc.runtime.Limits;
import inetc.runtime.ReductionException;
import inetc.source.RejectedException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LambdaEvaluatorTest {
  private final LambdaEvaluator plain =
      new LambdaEvaluator().withLimits(Limits.none().withInteractions(20_000_000));

  @Test
  void definitionsMakeANewEvaluator() {
    LambdaEvaluator lambda = plain.define("twice = \\f x. f (f x)");
    assertEquals(16, lambda.evaluate("twice twice 2").toNumber().orElseThrow());
    assertEquals("twice", plain.evaluate("twice").toString());
  }

  @Test
  void options() {
    assertEquals("v1: f v1", plain.evaluate("x: f x").toString());
    assertEquals("f", plain.withEta(true).evaluate("x: f x").toString());
    assertEquals("b a", plain.withLetters(true).evaluate("(λxy.yx) a b").toString());
    assertEquals("I a", plain.withPrelude(false).evaluate("I a").toString());
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "NEED", "CLOSED", "OPTIMAL", "STANDARD"})
  void recursionAndLaziness(Inetc.Encoding encoding) {
    String program =
        """
        ones = Cons o ones;
        (\\s z. let go = \\n. 0? n z (s (go (-1 n))) in K (go 2) ((\\w. w w) (\\w. w w))) f (Head (Tail ones))
        """;
    assertEquals("f (f o)", plain.withEncoding(encoding).evaluate(program).toString());
  }

  /** More variables than a mask of an environment has bits, of which every third is dropped. */
  @ParameterizedTest
  @EnumSource(names = {"NEED", "CLOSED", "OPTIMAL", "ABSTRACT"})
  void wideEnvironments(Inetc.Encoding encoding) {
    String term =
        "(\\" + names("x", 1) + ". f (I (g " + names("x", 3) + ")) " + names("x", 1) + ") ";
    assertEquals(
        "f (g " + names("a", 3) + ") " + names("a", 1),
        plain.withEncoding(encoding).evaluate(term + names("a", 1)).toString());
  }

  private static String names(String prefix, int step) {
    return IntStream.iterate(0, i -> i < 150, i -> i + step)
        .mapToObj(i -> prefix + i)
        .collect(Collectors.joining(" "));
  }

  @Test
  void deepTerms() {
    String nested = "f (".repeat(20_000) + "f x" + ")".repeat(20_000);
    assertEquals(nested, plain.evaluate(nested).toString());
  }

  @Test
  void failuresAreExceptions() {
    assertTrue(
        assertThrows(RejectedException.class, () -> plain.evaluate("a )"))
            .getMessage()
            .startsWith("<term>:1:3: error: "));
    LambdaEvaluator limited = plain.withLimits(Limits.none().withInteractions(10_000));
    assertThrows(LimitException.class, () -> limited.evaluate("(x: x x) (x: x x)"));
    LambdaEvaluator unproved = plain.withEncoding(Inetc.Encoding.ABSTRACT);
    assertThrows(ReductionException.class, () -> unproved.evaluate("FactY 6 Not T"));
  }

  @Test
  void warningsGoToTheListener() {
    List<String> warnings = new ArrayList<>();
    plain.withWarnings(warnings::add).evaluate("(λxy.x) a b");
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).contains("--letters"), warnings.get(0));
  }
}
