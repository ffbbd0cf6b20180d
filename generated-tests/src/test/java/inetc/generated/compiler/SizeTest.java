package inetc.generated.compiler;

import static inetc.benchmarks.Repeats.each;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Compiled;
import inetc.generated.harness.Pipeline;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

/** Systems past the JVM's limits on stacks, methods, parameters and classes. */
class SizeTest {
  private static final String NUMBERS =
      """
      agent Z; agent S(pred); agent Int{n: int}; print Int{n} = n;
      agent Erase; agent Dup(a, b);
      rule Erase >< any(x...) => Erase ~ x...;
      rule Dup(a, b) >< any(x...) => a ~ any(y...), b ~ any(z...), Dup(y..., z...) ~ x...;
      """;

  /** On a quarter of the default stack. */
  private static List<String> onSmallStack(Compiled compiled)
      throws InterruptedException, ExecutionException {
    FutureTask<List<String>> task = new FutureTask<>(compiled::results);
    new Thread(null, task, "small stack", 256 << 10).start();
    return task.get();
  }

  private static void assertFitsAndGives(String system, String... expected) throws Exception {
    Compiled compiled = Pipeline.system(system);
    assertEquals(List.of(expected), onSmallStack(compiled));
    compiled.assertEveryMethodFitsTheJit();
  }

  @Test
  void noDepthOfNetOverflowsTheStack() throws Exception {
    int million = 1_000_000;
    assertFitsAndGives(
        NUMBERS
            + """
            agent Unary(result); agent Count(result); agent Inc(result);
            agent Even(result); agent Odd(result); agent Chain(result, next);
            rule Unary(r) >< Int{n} | n == 0 => r ~ Z | else => r ~ S(w), Unary(w) ~ Int{n - 1};
            rule Count(r) >< Z => r ~ Int{0};
            rule Count(r) >< S(x) => Count(w) ~ x, Inc(r) ~ w;
            rule Inc(r) >< Int{n} => r ~ Int{n + 1};
            rule Even(r) >< Int{n} | n == 0 => r ~ Int{1} | else => Odd(r) ~ Int{n - 1};
            rule Odd(r) >< Int{n} | n == 0 => r ~ Int{0} | else => Even(r) ~ Int{n - 1};
            # A million agents wait, each for the one before it.
            rule Chain(r, next) >< Int{n}
              | n == 0 => r ~ next
              | else => Inc(w) ~ next, Chain(r, w) ~ Int{n - 1};
            net big = r where Unary(r) ~ Int{1000000};
            run r where Dup(a, b) ~ big, Erase ~ a, Count(r) ~ b;
            run r where Even(r) ~ Int{1000001};
            run r where Chain(r, start) ~ Int{1000000}, Count(start) ~ Z;
            run big;
            """,
        "1000000",
        "0",
        "1000000",
        "S(".repeat(million) + "Z" + ")".repeat(million));
  }

  @Test
  void longChainsOfNetsAndOfDirectCalls() throws Exception {
    int n = 3000;
    assertFitsAndGives(
        NUMBERS
            + each(n, "\n", i -> "net n%d(x) = S(n%d(x));".formatted(i, i + 1))
            + "net n%d(x) = x; run n0(Z);".formatted(n)
            + "agent Go{n: int}(result);"
            + each(
                n,
                "\n",
                i ->
                    "agent A%d; rule Go{n}(r) >< A%d => ".formatted(i, i)
                        + "Go{n + 1}(r) ~ A%d;".formatted(i + 1))
            + "agent A%d; rule Go{n}(r) >< A%d => r ~ Int{n};".formatted(n, n)
            + "run r where Go{0}(r) ~ A0;",
        "S(".repeat(n) + "Z" + ")".repeat(n),
        "3000");
  }

  @Test
  void aLongLiteralListInARunAndInARule() throws Exception {
    int n = 10_000;
    String list = each(n, "", i -> "Cons{k + " + (100_000 + i) + "}(") + "tail" + ")".repeat(n);
    assertFitsAndGives(
        NUMBERS
            + """
            agent Cons{head: int}(tail); agent Sum{total: int}(result); agent List(result, tail);
            rule Sum{n}(r) >< Z => r ~ Int{n};
            rule Sum{n}(r) >< Cons{x}(xs) => Sum{n + x}(r) ~ xs;
            rule List(r, tail) >< Int{k} | k < 0 => r ~ tail | else => r ~ %s;
            run let k = 1 in r where List(tail, Z) ~ Int{2}, Sum{0}(r) ~ %s;
            """
                .formatted(list, list),
        String.valueOf(2 * (100_000L * n + n * (n - 1L) / 2) + 3L * n));
  }

  /** Each sort of step and of value, with literals that a table must read in order, or skip. */
  @Test
  void aNetThatIsATable() throws Exception {
    int n = 1500;
    String wide = each(40, ", ", i -> "p" + i);
    Compiled compiled =
        Pipeline.system(
            NUMBERS
                + """
                agent Item{number: int, text: string, half: float}(a, b, rest); agent Wide(%s);
                print Item{n, s, f}(a, b, rest) = n s f a b rest; print Z = "."; print Wide(%s) = p39;
                agent Go(result);
                rule Go(r) >< Int{key} => r ~ %s Z %s, %s;
                run r where Go(r) ~ Int{1};
                """
                    .formatted(
                        wide,
                        wide,
                        each(
                            n,
                            "",
                            i ->
                                "Item{-%1$s - key + (key > 0 ? 2 : 1 / 0), \"é\\\\u\\\"$L %1$s\", 0.5}(a%1$s, Wide(%2$sb%1$s), "
                                    .formatted(i, "Z, ".repeat(39))),
                        ")".repeat(n),
                        each(
                            n,
                            ", ",
                            i ->
                                "Dup(a%1$s, b%1$s) ~ Int{%2$s}".formatted(i, Long.MIN_VALUE + i))));
    assertEquals(
        List.of(
            each(
                    n,
                    "",
                    i ->
                        (1 - i)
                            + "é\\u\"$L "
                            + i
                            + "0.5"
                            + (Long.MIN_VALUE + i)
                            + (Long.MIN_VALUE + i))
                + "."),
        onSmallStack(compiled));
    assertTrue(compiled.java().contains("new StepTable("));
    compiled.assertEveryMethodFitsTheJit();
  }

  /**
   * The earlier of two rules for any agent wins, and a rule that names both comes before either.
   */
  @Test
  void hundredsOfRulesForAnyAgent() throws Exception {
    int n = 200;
    String rules =
        each(
            n,
            "\n",
            i ->
                "agent A%1$s(r); rule A%1$s(r) >< any(x...) => r ~ Int{%1$s}, Erase ~ x...;"
                    .formatted(i));
    // Through Id, the pair is not known in advance.
    assertFitsAndGives(
        NUMBERS
            + rules
            + """
            agent Id(r); agent Box(x); agent Last(r);
            rule Id(r) >< Box(x) => r ~ x;
            rule A150(r) >< A3(s) => r ~ Z, s ~ Erase;
            rule Last(r) >< Z => r ~ Z;
            net meet(a, b) = Z where Id(a) ~ Box(b);
            run r where Erase ~ meet(A7(r), A90(Z));
            run r where Id(w) ~ Box(A7(r)), A90(Z) ~ w;
            run r where Id(w) ~ Box(A90(Z)), A7(r) ~ w;
            run r where Id(w) ~ Box(A199(r)), Last(Z) ~ w;
            run r where Id(w) ~ Box(A150(r)), A3(Z) ~ w;
            """,
        "7",
        "7",
        "7",
        "199",
        "Z");
  }

  @Test
  void aRuleWithThousandsOfGuards() throws Exception {
    assertFitsAndGives(
        NUMBERS
            + "agent Square(result); rule Square(r) >< Int{n}"
            + each(3000, "\n", i -> "| n == %d => r ~ Int{%d}".formatted(i, i * i))
            + "; run r where Square(r) ~ Int{2999}; run r where Square(r) ~ Int{7};",
        "8994001",
        "49");
  }

  @Test
  void agentsWithHundredsOfPorts() throws Exception {
    int n = 300;
    String ports = each(n, ", ", i -> "p" + i);
    String reversed = each(n, ", ", i -> "p" + (n - 1 - i));
    String numbers = "Wide{5}(" + each(n, ", ", i -> "Int{" + i + "}") + ")";
    assertFitsAndGives(
        NUMBERS
            + "agent Wide{k: int}(%s); agent Reverse(result);".formatted(ports)
            + "rule Wide{k}(%s) >< Reverse(r) => r ~ Wide{k + 1}(%s);".formatted(ports, reversed)
            + "run r where Dup(a, b) ~ %s, Erase ~ a, Reverse(r) ~ b;".formatted(numbers),
        "Wide{6}(" + each(n, ", ", i -> String.valueOf(n - 1 - i)) + ")");
  }

  @Test
  void agentsAtTheLimitOfAttributesAndParameters() throws Exception {
    String attributes = each(24, ", ", i -> "a" + i + ": int");
    String lets = each(32, ", ", i -> "k%d = a%d + b%d".formatted(i, i % 24, i % 24));
    String left =
        "L{%s}(r, %s)".formatted(each(24, ", ", i -> "a" + i), each(31, ", ", i -> "x" + i));
    String right =
        "R{%s}(%s)".formatted(each(24, ", ", i -> "b" + i), each(32, ", ", i -> "y" + i));
    String again = left.replace("a0", "a0 + 1 - k31").replace("(r,", "(w,") + " ~ " + right;
    String ones = each(23, ", ", i -> "1");
    assertFitsAndGives(
        NUMBERS
            + "agent L{%s}(%s);".formatted(attributes, each(32, ", ", i -> "p" + i))
            + "agent R{%s}(%s);".formatted(attributes, each(32, ", ", i -> "p" + i))
            + "agent Inc(result); rule Inc(r) >< Int{n} => r ~ Int{n + 1};"
            + "rule %s >< %s | a0 > 0 => let %s in %s, Inc(r) ~ w"
                .formatted(left, right, lets, again)
            + "| else => r ~ Int{0}, %s, Erase ~ y31;"
                .formatted(each(31, ", ", i -> "x%d ~ y%d".formatted(i, i)))
            + "run r where L{5000, %s}(r, %s) ~ R{1, %s}(%s);"
                .formatted(ones, each(31, ", ", i -> "Erase"), ones, each(32, ", ", i -> "Z")),
        "5000");
  }

  @Test
  void thousandsOfAgentsRulesAndRuns() throws Exception {
    int n = 1200;
    String rules =
        each(
            n,
            "\n",
            i ->
                "agent F%1$d{k: int}(result); print F%1$d{k}(r) = \"f%1$d\" r;".formatted(i)
                    + "rule F%1$d{k}(r) >< Int{n} => r ~ Int{n + k + %1$d};".formatted(i)
                    + "rule F%1$d{k}(r) >< Z => r ~ F%1$d{k}(Z);".formatted(i)
                    + "run r where Dup(F%1$d{1}(r), Erase) ~ Int{1};".formatted(i));
    Compiled compiled = Pipeline.system(NUMBERS + rules + "run r where F1199{0}(r) ~ Z;");
    assertEquals(
        each(n, "\n", i -> String.valueOf(i + 2)) + "\nf1199Z",
        String.join("\n", onSmallStack(compiled)));
    assertTrue(compiled.java().contains("final class Net_Part2 "));
    compiled.assertEveryMethodFitsTheJit();
  }
}
