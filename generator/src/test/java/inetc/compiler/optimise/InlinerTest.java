package inetc.compiler.optimise;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inetc.system.InteractionSystem;
import inetc.system.Rule;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InlinerTest {
  private static final String AGENTS =
      Systems.INTEGERS + "agent F(r); agent G(r); agent H(r); agent Pair(a, b);";

  /** The first rule, simplified. */
  private static Rule simplify(String rules) {
    InteractionSystem system = Systems.read(AGENTS + rules);
    return new Inliner(system).simplify(system.all(Rule.class).get(0));
  }

  private static void assertBecomes(String expected, String rules) {
    assertEquals(expected, Systems.write(simplify(rules)));
  }

  @Test
  void reducesAChainOfPairsAndRemembersEach() {
    String rules =
        """
        rule F(r) >< Nil => G(x) ~ Nil, H(r) ~ x;
        rule G(r) >< Nil => r ~ Int{1};
        rule H(r) >< Int{n} => r ~ Pair(Int{n}, Int{n + 1});
        """;
    assertBecomes("rule F(r) >< Nil => r ~ Pair(Int{1}, Int{1 + 1});", rules);
    assertEquals(
        List.of(new Rule.Origin("G", "Nil"), new Rule.Origin("H", "Int")),
        simplify(rules).branches().get(0).applied());
  }

  @Test
  void guardsSplitTheBranch() {
    assertBecomes(
        "rule F(r) >< Int{n} | n > 0 => r ~ Nil | else => r ~ Int{n};",
        """
        rule F(r) >< Int{n} => G(r) ~ Int{n};
        rule G(r) >< Int{k} | k > 0 => r ~ Nil | else => r ~ Int{k};
        """);
  }

  @ParameterizedTest
  @CsvSource({"==, 010", "!=, 101", "<, 100", "<=, 110", ">, 001", ">=, 011"})
  void aGuardOnConstantsIsDecided(String operator, String truths) {
    for (int n = 0; n < 3; n++) {
      assertBecomes(
          "rule F(r) >< Nil => r ~ Int{" + truths.charAt(n) + "};",
          """
          rule F(r) >< Nil => G(r) ~ Int{%d};
          rule G(r) >< Int{k} | k %s 1 => r ~ Int{1} | else => r ~ Int{0};
          """
              .formatted(n, operator));
    }
  }

  @Test
  void aGuardThatHasFailedIsNotTestedAgain() {
    assertBecomes(
        "rule F(r) >< Int{n} | n == 0 => r ~ Nil | n == 1 => r ~ Int{1} | else => r ~ Int{2};",
        """
        rule F(r) >< Int{n} | n == 0 => r ~ Nil | else => G(r) ~ Int{n};
        rule G(r) >< Int{k} | k == 0 => r ~ Int{0} | k == 1 => r ~ Int{1} | else => r ~ Int{2};
        """);
  }

  @Test
  void aValueIsComputedOnceEvenIfUnused() {
    assertBecomes(
        "rule F(r) >< Int{n} => let k = 1 / n in r ~ Nil;",
        "rule F(r) >< Int{n} => G(r) ~ Int{1 / n}; rule G(r) >< Int{k} => r ~ Nil;");
  }

  @Test
  void aRandomNumberIsNotDrawnAgainForAGuard() {
    String rule = "rule F(r) >< Nil => G(r) ~ Int{random(2)};";
    assertBecomes(rule, rule + "rule G(r) >< Int{k} | k > 0 => r ~ Nil | else => r ~ Int{k};");
  }

  @Test
  void rulesThatCallEachOtherBecomeOneThatCallsItself() {
    assertBecomes(
        "rule F(r) >< Nil => F(r) ~ Nil;",
        "rule F(r) >< Nil => G(r) ~ Nil; rule G(r) >< Nil => F(r) ~ Nil;");
  }

  @Test
  void rulesThatDoubleAreNotAllPutIn() {
    StringBuilder rules = new StringBuilder();
    for (int i = 0; i < 40; i++) {
      rules.append(
          "agent D%d(r); rule D%1$d(r) >< Nil => r ~ Pair(a, b), D%d(a) ~ Nil, D%2$d(b) ~ Nil;"
              .formatted(i, i + 1));
    }
    Rule rule = simplify(rules + "agent D40(r);");
    assertEquals(12, rule.branches().get(0).applied().size());
  }
}
