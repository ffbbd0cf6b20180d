package inetc.generated.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Mistake;
import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Nested agents and literals in a rule's head, and rules that are not symmetric. */
class NestedPatternTest {
  private static final String AGENTS =
      "inet 1; agent Z; agent S(p); agent I{n: int}; agent F(r); agent P(a, b); agent E;"
          + " rule E >< any(x...) => E ~ x...;";

  private static List<String> results(String declarations) {
    String text = AGENTS + declarations + " end";
    String plain = Pipeline.inc(text, "--emit", "inet").text();
    assertEquals(plain, Pipeline.inc(plain, "--emit", "inet").text());
    return Pipeline.compile(plain).results();
  }

  @Test
  void agentsAndLiteralsSelectARule() {
    assertEquals(
        List.of(
            "S(S(Z))",
            "I{55}",
            "I{7}",
            "I{-1}",
            "P(Z, I{3})",
            "I{1}",
            "I{2}",
            "I{3}",
            "I{9}",
            "I{4}",
            "Z"),
        results(
            """
            agent Half(r);
            rule Half(r) >< Z => r ~ Z;
            rule S(Z) >< Half(out) => out ~ Z;
            rule Half(x) >< S(S(r)) => x ~ S(out), Half(out) ~ r;
            run r where Half(r) ~ S(S(S(S(S(Z)))));

            agent Add(r, y);
            rule F(r) >< I{n} | n > 1 => F(a) ~ I{n - 1}, F(b) ~ I{n - 2}, Add(r, b) ~ a;
            rule F(r) >< I{0} => r ~ I{0};
            rule F(r) >< I{1} => r ~ I{1};
            rule F(r) >< I{-1} => r ~ I{7};
            rule Add(r, I{y}) >< I{x} => r ~ I{x + y};
            run r where F(r) ~ I{10};
            run r where F(r) ~ I{-1};

            agent G{mode: string}(r); agent Hold(r, n);
            rule G{"left"}(r) >< P(I{n}, b) => r ~ I{-n}, E ~ b;
            rule G{"right"}(r) >< P(a, S(b)) => r ~ P(b, a);
            run r where G{"left"}(r) ~ P(I{1}, Z);
            run r where G{"right"}(r) ~ P(I{3}, S(Z));

            agent B{on: bool, x: float}(r);
            rule B{true, 1.5}(r) >< Z => r ~ I{1};
            rule B{false, x}(r) >< Z | x > 2.0 => r ~ I{2} | else => r ~ I{3};
            run r where B{true, 1.5}(r) ~ Z;
            run r where B{false, 2.5}(r) ~ Z;
            run r where B{false, 1.5}(r) ~ Z;

            agent T{k: int}(r);
            rule T{0}(r) >< T{1}(s) => r ~ I{9}, s ~ I{4};
            run r where T{1}(E) ~ T{0}(r);
            run r where T{1}(r) ~ T{0}(E);

            rule Hold(r, Z) >< any => r ~ any;
            rule Hold(r, S(n)) >< any => Hold(r, n) ~ any;
            run r where Hold(r, S(S(Z))) ~ Z;
            """));
  }

  /** The leaves of a random decision tree are rules, and a direct matcher says which applies. */
  @Test
  void randomRulesMatchAsADirectMatcherDoes() {
    Random random = new Random(22);
    StringBuilder text = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (int f = 0; f < 12; f++) {
      List<String> patterns = new ArrayList<>(List.of("P(?, ?)"));
      for (int splits = 0; splits < 6; splits++) {
        String pattern = patterns.remove(random.nextInt(patterns.size()));
        int hole = random.nextBoolean() ? pattern.indexOf('?') : pattern.lastIndexOf('?');
        for (String agent :
            hole < 0 ? List.of("") : List.of("Z", "S(?)", "I{0}", "I{1}", "P(?, ?)")) {
          patterns.add(
              hole < 0
                  ? pattern
                  : pattern.substring(0, hole) + agent + pattern.substring(hole + 1));
        }
      }
      Collections.shuffle(patterns, random);
      text.append("agent F%d(r);".formatted(f));
      for (int i = 0; i < patterns.size(); i++) {
        String head = patterns.get(i);
        String value = head;
        StringBuilder body = new StringBuilder("r ~ I{" + i + "}");
        for (int x = random.nextInt(3); head.contains("?"); x++) {
          head = head.replaceFirst("\\?", "x" + x);
          value = value.replaceFirst("\\?", List.of("Z", "S(Z)", "I{1}").get(random.nextInt(3)));
          body.append(", E ~ x").append(x);
        }
        text.append(
            "rule F%d(r) >< %s => %s; run r where F%1$d(r) ~ %s;\n"
                .formatted(f, head, body, value));
        expected.add("I{" + i + "}");
      }
    }
    assertEquals(expected, results(text.toString()));
  }

  static Stream<Mistake> mistakes() {
    return Mistake.all(
        AGENTS,
        """
        rule F(r) >< S(Z) => r ~ Z; rule §F(r) >< S(x) => r ~ x; end        ==> this rule overlaps the one at <stdin>:2:6; tell them apart by an agent, a literal or a guard
        rule F(r) >< I{0} => r ~ Z; rule §I{n} >< F(r) | n < 5 => r ~ Z; end ==> this rule overlaps the one at <stdin>:2:6; tell them apart by an agent, a literal or a guard
        rule §S(Z) >< S(x) => E ~ x; end        ==> there is no port at which all of these rules have an agent, so none can be waited for first: <stdin>:2:6 (a rule for two agents of one kind also holds the other way round)
        rule F(r) >< S(§Q(x)) => r ~ x; end     ==> unknown agent 'Q'
        rule F(r) >< S(§P(x)) => r ~ x; end     ==> 'P' has 2 ports, but 1 is given
        rule F(r) >< I{§"a"} => r ~ Z; end      ==> attribute 'n' of 'I' must be int, not string
        rule F(r) >< S(S(§r)) => ; end          ==> the name 'r' is given twice
        rule F(r) >< S(S(§x)) => r ~ Z; end     ==> port 'x' is not connected; it must be used exactly once
        rule §F(Z) >< any(x...) => E ~ x...; end ==> a rule for 'any(ports...)' cannot have a nested agent
        §// a note, to the end                  ==> a comment starts with '#', not '//', and runs to the end of its line
        §-- a note, to the end                  ==> a comment starts with '#', not '--', and runs to the end of its line
        """);
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void isRefused(Mistake mistake) {
    mistake.assertIsRefusedAs("inet");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          false @ P(a, b) >< P(c, d) => a ~ c, b ~ d
          false @ P(a, b) >< P(c, d) => a ~ d, w ~ b, c ~ w
          false @ P(a, b) >< P(c, d) => a ~ P(w, x), b ~ P(y, z), c ~ P(y, x), d ~ P(w, z)
          true  @ P(a, b) >< P(c, d) => a ~ S(c), b ~ d
          true  @ S(a) >< S(b) => a ~ Z, b ~ E
          false @ T{i}(a) >< T{j}(b) => a ~ I{i + j}, b ~ I{j + i}
          true  @ T{i}(a) >< T{j}(b) => a ~ I{i - j}, b ~ I{i - j}
          false @ T{i}(a) >< T{j}(b) | i == j => a ~ b | i < j => a ~ S(b) | else => b ~ S(a)
          true  @ T{i}(a) >< T{j}(b) | i <= j => a ~ S(b) | else => b ~ S(a)
          true  @ T{i}(a) >< T{j}(b) | i == 700 => a ~ S(b) | else => b ~ a
          """)
  void aLopsidedRuleGetsAWarning(boolean lopsided, String rule) {
    Outcome outcome =
        Pipeline.inc(AGENTS + "agent T{k: int}(r);\nrule " + rule + "; end", "--check");
    assertEquals(0, outcome.status(), outcome.err());
    assertTrue(
        lopsided
            ? outcome
                .err()
                .matches(
                    "(?s)<stdin>:2:6: warning: this rule for two '.' agents is not symmetric.*")
            : outcome.err().isEmpty(),
        outcome.err());
  }
}
