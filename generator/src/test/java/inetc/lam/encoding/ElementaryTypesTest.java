package inetc.lam.encoding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.lam.syntax.Lambda;
import inetc.lam.syntax.LambdaReader;
import inetc.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ElementaryTypesTest {
  private static boolean typed(String program) {
    return ElementaryTypes.has(
        new LambdaReader(true, false).read(new Source("t", program)).terms().get(0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "100 2 Not T",
        "2 2 2 2 10 1",
        "Fact 1k Not T",
        "x: x x",
        "two = f, x: f (f x); two two"
      })
  void typedTerms(String program) {
    assertTrue(typed(program));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(x: x x) (x: x x)",
        "Y f",
        "loop = x: loop x; loop",
        // Read-back would copy a call that is outside the box.
        "(v: v (b v)) (S S 2 2)",
        "b: (v: v (b v)) (S S 2 2)",
        // A parameter has one type, where a definition has one for each use.
        "(two: two two) 2",
        // This has a simple type, but no elementary one.
        "(n: n (y: n (z: y))) (x: x (x a))"
      })
  void untypedTerms(String program) {
    assertFalse(typed(program));
  }

  @ParameterizedTest
  @CsvSource({
    "n: n 2 I, n, true",
    "n: n n, n, false",
    "n: n n, w, true",
    "'f, n: n f', wnw, true",
    "Y, n, false"
  })
  void argumentsArePartOfTheType(String program, String shape, boolean typed) {
    Lambda term = new LambdaReader(true, false).read(new Source("t", program)).terms().get(0);
    assertEquals(typed, ArgumentShapes.of(term).typed().contains(shape));
  }

  @Test
  void definitionsThatDoubleAreGivenUp() {
    assertFalse(typed("d = x: x;" + " d = d d;".repeat(100) + " d"));
  }
}
