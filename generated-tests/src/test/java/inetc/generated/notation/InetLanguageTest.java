package inetc.generated.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What hand-written systems mean. */
class InetLanguageTest {
  @Test
  void aFailureNamesTheRuleItsPlaceAndTheAttributes(@TempDir Path folder) throws IOException {
    String rules =
        """
        inet 1; agent I{n: int}; agent F{s: string}(r); agent G(r); agent H(r);
        rule F{s}(r) >< I{n} | n > 0 => r ~ I{1};
        rule G(r) >< I{n} | n < 0 => fail "negative" | else => r ~ I{10 / n};
        rule H(r) >< I{k} => F{"a\\n"}(r) ~ I{k - 1};
        """;
    Path file = folder.resolve("a.inet");
    Map<String, String> failures =
        Map.of(
            "H(r) ~ I{-4}",
                "no guard holds in the rule F >< I at @:2:6, where s = \"a\\n\", n = -5",
            "G(r) ~ I{-2}", "negative\n  in the rule G >< I at @:3:35, where n = -2",
            "G(r) ~ I{0}", "in the rule G >< I at @:3:65: division by zero, where n = 0");
    for (Map.Entry<String, String> failure : failures.entrySet()) {
      Files.writeString(file, rules + "run r where " + failure.getKey() + "; end");
      String expected = "error: " + failure.getValue() + "\n  while running @:5:1\n";
      assertEquals(
          new Outcome(4, "", expected.replace("@", file.toString())),
          Pipeline.inc("", file.toString(), "--run"));
    }
  }

  private static final String VALUES =
      """
      agent V{value: tree}; print V{v} = v;
      form Pair(left, right); form Unit;
      """;

  private static void assertResults(String declarations, String... expected) {
    assertEquals(List.of(expected), Pipeline.system(declarations).results());
    assertEquals(List.of(expected), Pipeline.system(declarations, "--no-direct-calls").results());
  }

  @Test
  void expressions() {
    String table =
        """
        leaf(2 + 3 * 4 - 10 / 3 - 1)                          ==> 10
        leaf((2 + 3) * (4 - (3 - 1)))                         ==> 10
        Pair(leaf(-7 / 2), leaf(-7 % 2))                      ==> Pair(-3, -1)
        leaf(2147483647 + 1)                                  ==> 2147483648
        leaf(-9223372036854775808 % -1)                       ==> 0
        leaf(- -5 + abs(-2) + min(1, 2) + max(1, 2))          ==> 10
        leaf(1.0 - (2.0 - 0.5) * -2.0 / 4.0)                  ==> 1.75
        Pair(leaf(-(-1.5)), leaf(1e3 % 7.0))                  ==> Pair(1.5, 6.0)
        Pair(leaf(int(sqrt(float(17)))), leaf(1.0 / 0.0))     ==> Pair(4, Infinity)
        leaf(float(1 + 2) / 2.0)                              ==> 1.5
        leaf(1 < 2 && !(2 <= 1) || 1 / 0 == 0)                ==> true
        leaf(false && (true || true))                         ==> false
        leaf((1 >= 2) == (2.0 > 3.0))                         ==> true
        leaf(1 != 1 ? 10 : 2 == 2 ? 20 : 30)                  ==> 20
        leaf((true ? false : true) ? 1 : 2)                   ==> 2
        leaf("n = " + string(4) + string(true) + string(0.5)) ==> n = 4true0.5
        leaf("a" + "b" == "ab" && "a\\nb" != "a")              ==> true
        leaf(length("a\\t😀"))                                 ==> 3
        Pair(leaf("say \\"\\\\u0041\\""), Unit)                    ==> Pair("say \\"\\\\u0041\\"", Unit)
        leaf(Pair(Unit, leaf(1)) == Pair(Unit, leaf(1)))      ==> true
        leaf(Pair(Unit, leaf(1)) != Pair(Unit, leaf(2)))      ==> true
        Pair(leaf(fresh() == fresh()), fresh())               ==> Pair(false, w1)
        plug(plug(Pair(hole(), hole()), Unit), leaf(1))       ==> Pair(Unit, 1)
        leaf(occurs(leaf(1), Pair(Unit, Pair(leaf(1), Unit)))) ==> true
        leaf(occurs(leaf(2), Pair(Unit, leaf(1))))            ==> false
        """;
    StringBuilder runs = new StringBuilder(VALUES);
    List<String> expected = new ArrayList<>();
    for (String line : table.lines().toList()) {
      String[] halves = line.split(" ==> ", -1);
      runs.append("run V{").append(halves[0]).append("};\n");
      expected.add(halves[1]);
    }
    assertEquals(expected, Pipeline.system(runs.toString()).results());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          leaf(9223372036854775807 + 1)       | integer overflow
          leaf(-9223372036854775808 / -1)     | integer overflow
          leaf(abs(-9223372036854775808))     | integer overflow
          leaf(int(1e19))                     | integer overflow: 1.0E19 is not a 64-bit integer
          leaf(1 / 0)                         | division by zero
          leaf(1 % 0)                         | division by zero
          plug(Unit, Unit)                    | plug needs a tree with a hole
          """)
  void anExpressionFailsTheRun(String expression, String message) {
    Outcome outcome = Pipeline.system(VALUES + "run V{Unit}; run V{" + expression + "};").run();
    assertEquals(new Outcome(4, "Unit\n", "error: " + message + "\n"), outcome);
  }

  @Test
  void guardsMatchesAndLets() {
    assertResults(
        VALUES
            + """
            agent Test{n: int}(result);
            rule Test{n}(r) >< V{t}
              | t is Pair(a, b) && b is Pair(c, d) && a == d => r ~ V{c}
              | t is Unit && n > 0 => let m = n * n, k = m + 1 in r ~ V{leaf(k)}
              | else => let x = fresh() in r ~ V{Pair(x, x)};
            net test{n: int, t: tree} = r where Test{n}(r) ~ V{t};
            run test{0, Pair(Unit, Pair(leaf("c"), Unit))};
            run test{0, Pair(Unit, Unit)};
            run let three = 3 in test{three, Unit};
            """,
        "c",
        "Pair(w1, w1)",
        "10");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          r where F(r) ~ N{1}               | no guard holds in the rule F >< N
          r where F(r) ~ N{-2}              | -2 is negative
          r where F(r) ~ Z                  | no rule for the active pair F >< Z
          Z where Z ~ N{0}                  | no rule for the active pair N >< Z
          Z where Z ~ Z                     | no rule for the active pair Z >< Z
          r where G(r) ~ N{0}               | no rule for the active pair F >< Z
          r where F(r) ~ F(Z)               | no rule for the active pair F >< F
          r where P(r, x) ~ y, P(Z, y) ~ x  | vicious circle: the result depends on agents that are waiting for each other: P
          """)
  void aRunFails(String net, String message) {
    String system =
        """
        agent Z; agent N{n: int}; agent F(result); agent G(result); agent P(a, b);
        rule F(r) >< N{n} | n < 0 => fail string(n) + " is negative" | n == 0 => r ~ Z;
        rule G(r) >< N{n} => F(w) ~ N{n}, F(r) ~ w;
        """;
    String run = "run " + net + ";";
    assertEquals(
        new Outcome(4, "", "error: " + message + "\n"), Pipeline.system(system + run).run());
  }

  @Test
  void aNamedRuleComesBeforeAnyAndAnEarlierAnyBeforeALater() {
    assertResults(
        """
        agent A(result); agent B(result); agent C; agent D; agent Said{by: string}(other);
        rule A(r) >< any => r ~ Said{"A"}(any);
        rule B(r) >< any => r ~ Said{"B"}(any);
        rule C >< A(r) => r ~ D;
        net meet(x, y) = C where x ~ y;
        run r where A(r) ~ C;
        run r where A(r) ~ D;
        run r where B(r) ~ C;
        run r where B(D) ~ A(r);
        run Two(meet(B(D), A(r)), r); agent Two(a, b);
        """,
        "D",
        "Said{\"A\"}(D)",
        "Said{\"B\"}(C)",
        "Said{\"A\"}(B(D))",
        "Two(C, Said{\"A\"}(B(D)))");
  }

  @Test
  void ambPassesOnWhatArrivesAtEitherPort() {
    assertResults(
        """
        agent Z; agent S(pred); agent T(a, b, c);
        amb Race{name: string}(other, result);
        rule Race{name}(other, r) >< S(x) => r ~ T(x, other, Z);
        run T(first, second, other) where Amb(other, first, second) ~ S(Z);
        run T(first, second, port) where port ~ Amb(S(Z), first, second);
        run T(r, port, Z) where port ~ Race{"a"}(S(Z), r);
        run T(Amb(x, Z, Z), x, Z);
        run T(x, Amb(x, y, Z), y);
        run Race{"b"}(x, S(x));
        run Z where x ~ Amb(x, Z, Z);
        """,
        "T(S(Z), w1, w1)",
        "T(S(Z), w1, w1)",
        "T(T(Z, w1, Z), w1, Z)",
        "T(Amb(w1, Z, Z), w1, Z)",
        "T(Amb(w1, w2, Z), w1, w2)",
        "Race{\"b\"}(w1, S(w1))",
        "Z");
  }

  @Test
  void ambLetsOnlyOneOfTwoThrough() {
    String system = "agent A; agent B; agent P(a, b); run P(x, y) where A ~ Amb(B, x, y);";
    String result = Pipeline.system(system).results().get(0);
    assertTrue(List.of("P(A, B)", "P(B, A)").contains(result), result);
  }

  @Test
  void formats() {
    assertResults(
        """
        agent Nil; agent Cons(head, tail); agent Word{text: string}; agent w1; agent Let{t: tree};
        form Bind(x, body); form Both(a, b);
        print Cons(h, t) = "[" h t:rest "]";
        print Cons(h, t) in rest = ", " h t:rest;
        print Nil in rest = ;
        print any in rest = " | " this;
        print Word{text} = text;
        print Let{t} = t;
        print Bind(x, body) = "let " bind(x, "x") " in " body;
        run Cons(Word{"a"}, Cons(Cons(Nil, Nil), Nil));
        run Cons(x, Cons(w1, x));
        run let x = fresh(), y = fresh() in Let{Both(Bind(x, Bind(y, Both(x, leaf("x1")))), y)};
        """,
        "[a, [Nil]]",
        "[w2, w1 | w2]",
        "Both(let x1 in let x2 in Both(x1, \"x1\"), w1)");
  }

  @Test
  void aLoopAssignsItsParametersAllAtOnce() {
    assertResults(
        """
        agent Turn{a: int, b: int}(result, x, y); agent N{n: int}; agent Out{a: int, b: int}(x, y);
        agent A; agent B;
        rule Turn{a, b}(r, x, y) >< N{n}
          | n == 0 => r ~ Out{a, b}(x, y)
          | else => Turn{b, a + n}(r, y, x) ~ N{n - 1};
        run r where Turn{10, 20}(r, A, B) ~ N{3};
        """,
        "Out{22, 14}(B, A)");
  }

  @Test
  void theRootsOfTwoNetsMayBeConnected() {
    String system =
        """
        agent Z; agent Next(r); agent S(p);
        rule Next(r) >< Z => r ~ S(Z);
        net zero = Z; net next(r) = Next(r);
        run r where next(r) ~ zero;
        """;
    assertEquals(List.of("S(Z)"), Pipeline.system(system).results());
  }
}
