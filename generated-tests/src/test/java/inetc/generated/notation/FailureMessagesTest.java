package inetc.generated.notation;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import inetc.api.Inetc;
import inetc.generated.harness.Pipeline;
import inetc.runtime.Evaluator;
import inetc.runtime.Limits;
import inetc.runtime.ReductionException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run that fails says of the rule, its attributes and the agents of a circle. */
class FailureMessagesTest {
  private static final String TYPES =
      """
      agent I{n: int}; data Int as value = I({int});
      agent Z; agent S(p); data Nat as natural = Z | S(Nat);
      """;

  private static final String CIRCLE =
      "vicious circle: the result depends on agents that are waiting for each other: Add, Inc";

  private static Evaluator load(String declarations) {
    Inetc source = Inetc.of("100%.inet", "inet 1;\n" + declarations + TYPES + "end");
    return new Evaluator(source.load(), Limits.none());
  }

  private static String failure(Evaluator evaluator, String export, long argument) {
    return assertThrows(ReductionException.class, () -> evaluator.call(export, argument))
        .getMessage();
  }

  @Test
  void anOperationNamesTheAttributesThatItIsComputedFrom() {
    String table =
        """
        k / n                 ¦ 0 ¦ 3: division by zero, where k = 3, n = 0
        100 % (n - 5)         ¦ 5 ¦ 5: division by zero, where n = 5
        1 / d                 ¦ -3 ¦ 3: division by zero, where k = 3, n = -3
        n * n * n             ¦ 3000000 ¦ 7: integer overflow, where n = 3000000
        length(s) + n         ¦ 9223372036854775806 ¦ 11: integer overflow, where s = "%d", n = 9223372036854775806
        -n                    ¦ -9223372036854775808 ¦ 1: integer overflow, where n = -9223372036854775808
        abs(n)                ¦ -9223372036854775808 ¦ 1: integer overflow, where n = -9223372036854775808
        int(x * float(n))     ¦ 10 ¦ 1: integer overflow: 1.0E19 is not a 64-bit integer, where x = 1.0E18, n = 10
        random(n)             ¦ 0 ¦ 1: a random number needs a positive bound, not 0, where n = 0
        code(s, n)            ¦ 2 ¦ 1: a text has no character at 2, where s = "%d", n = 2
        1 / 0                 ¦ 7 ¦ 3: division by zero
        """;
    List<String[]> rows = table.lines().map(line -> line.split(" +¦ ", -1)).toList();
    // G only starts F, so that the optimiser puts the rule for F into its own.
    String row =
        """
        agent F#{k: int, s: string, x: float}(r); agent G#(r);
        rule F#{k, s, x}(r) >< I{n} => let d = k + n % 4 in r ~ I{
        @};
        rule G#(r) >< I{m} => F#{3, "%d", 1e18}(r) ~ I{m}; export g#(a: Int): Int = r where G#(r) ~ a;
        """;
    Evaluator evaluator =
        load(
            IntStream.range(0, rows.size())
                .mapToObj(i -> row.replace("#", "" + i).replace("@", rows.get(i)[0]))
                .collect(joining()));
    for (int i = 0; i < rows.size(); i++) {
      assertEquals(
          "in the rule F" + i + " >< I at 100%.inet:" + (4 * i + 4) + ":" + rows.get(i)[2],
          failure(evaluator, "g" + i, Long.parseLong(rows.get(i)[1])));
    }
  }

  @Test
  void builtInArithmeticNamesItsOperands() {
    assertEquals(
        "error: in the built-in rule _Div >< Int: division by zero, where y = 0, x = 7\n",
        Pipeline.inc("r << Div(7, 0); r;", "--lang", "inpla", "--run").err());
  }

  /** Only Add and Inc are on the circle: Last waits for it, and First for Last. */
  @ParameterizedTest
  @ValueSource(strings = {"", "sharing {Dup, Erase};"})
  void aCircleIsNamedInRacesAndExports(String sharing) {
    String net = "r where Add(a, y) ~ b, Inc(c) ~ a, Dup(b, d) ~ c, Last(e) ~ d, First(r) ~ e";
    String rules =
        """
        agent Add(r, y); agent Inc(r); agent Last(r); agent First(r);
        agent Dup(a, b); agent Erase; agent Read(r);
        rule Erase >< any(x...) => Erase ~ x...;
        rule Dup(a, b) >< any(x...) => a ~ any(y...), b ~ any(z...), Dup(y..., z...) ~ x...;
        rule Add(r, y) >< Z => r ~ y;
        rule Add(r, y) >< S(x) => r ~ S(w), Add(w, y) ~ x;
        rule Inc(r) >< Z => r ~ S(Z);
        rule Inc(r) >< S(x) => r ~ S(S(x));
        rule Last(r) >< Z => r ~ Z;
        rule Last(r) >< S(x) => Last(r) ~ x;
        rule First(r) >< Z => r ~ Z;
        rule First(r) >< S(x) => r ~ S(Z), Erase ~ x;
        rule Read(r) >< Z => r ~ Z;
        rule Read(r) >< S(x) => r ~ S(w), Read(w) ~ x;
        race { one = @, y ~ Z; other = @, y ~ S(Z); };
        export whole(y: Nat): Nat = @;
        export layered(y: Nat): Nat reading Read = @;
        export raced(y: Nat): Nat { one = @; other = @; };
        """;
    Evaluator evaluator = load(sharing + rules.replace("@", net));
    String expected = sharing.isEmpty() ? CIRCLE.replace("Add, ", "Add, Dup, ") : CIRCLE;
    for (String export : List.of("whole", "layered", "raced")) {
      assertEquals(expected, failure(evaluator, export, 2), export);
    }
    assertEquals(
        expected + "\n  while running 100%.inet:16:1",
        assertThrows(ReductionException.class, evaluator::evaluate).getMessage());
  }
}
