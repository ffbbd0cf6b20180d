package inetc.generated.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Mistake;
import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scripts in {@code .inet}: nets with free ports, and how open and cyclic results print. */
class ScriptTest {
  private static final String ADD =
      """
      agent Z; agent S(p); agent Add(r, y); agent P(a, b); agent N{n: int};
      rule Add(r, y) >< Z => r ~ y;
      rule Add(r, y) >< S(x) => r ~ S(w), Add(w, y) ~ x;
      """;

  @ParameterizedTest
  @ValueSource(strings = {"--lang=inet", "--no-direct-calls"})
  void aNetGrowsStepByStep(String option) {
    String jobs =
        """
        run Z;
        run {
          Add(r, y) ~ S(x);
          print r " " x " " y "." nothing;
          print @ports;
          x ~ Z, y ~ P(c, c);
          print r x;
          let n = 6 * 7 in w1 ~ N{n};
          free r;
          print @ports;
          free @ports;
          print "[" @ports "]";
        };
        run { print "new:" w1; };
        """;
    assertEquals(
        List.of(
            "Z",
            "S(w1) Add(w1, y) y.",
            "r ~ S(w1); x ~ Add(w1, y); y ~ y; ",
            "S(P(w2, w2))",
            "w1 ~ N{42}; ",
            "[]",
            "new:"),
        Pipeline.system(ADD + jobs, option).results());
  }

  @Test
  void aViciousCircleFailsOnlyWhenItHidesAResult() {
    Outcome outcome =
        Pipeline.system(ADD + "run { a ~ Z, Add(r, x) ~ y, Add(y, Z) ~ x; print a; print r; };")
            .run();
    assertEquals(4, outcome.status());
    assertEquals("Z\n", outcome.out());
    assertTrue(outcome.err().startsWith("error: vicious circle"), outcome.err());
  }

  @Test
  void stepsAfterTheLastPrintAreStillRun() {
    assertEquals(
        new Outcome(4, "Z\n", "error: no rule for the active pair Z >< Z\n"),
        Pipeline.system(ADD + "run { a ~ Z; print a; a ~ Z; };").run());
  }

  @Test
  void formatsCanCountAndCut() {
    String formats =
        """
        print Z in number = @depth; print S(p) in number = p:number;
        print S(p) in short = "+" p:short; print S(p) in short after 2 = "...";
        print @wire = "?" @letters;
        run { x ~ S(S(S(Z))), y ~ P(P(a, b), P(b, a)); print x:number " " x:short " " y; };
        """;
    assertEquals(
        List.of("3 ++... P(P(?a1, ?b1), P(?b1, ?a1))"), Pipeline.system(ADD + formats).results());
  }

  @Test
  void theNewWordsAreStillNames() {
    String old =
        """
        form random(x); agent partial{after: tree}(out, free); agent out;
        run partial{random(leaf(1))}(free, free); run { free ~ out; print free; free free; };
        """;
    assertEquals(List.of("partial{random(1)}(w1, w1)", "out"), Pipeline.system(old).results());
  }

  static Stream<Mistake> mistakes() {
    return Mistake.all(
        "inet 1; agent Z; agent S(p);",
        """
        run { x ~ S(x), §x ~ Z; }; end        ==> wire 'x' has a third end; a wire has exactly two
        run { x ~ §S; }; end                  ==> 'S' has 1 port, but 0 are given
        run { §drop x; }; end                 ==> unexpected 'drop'; expected 'free'
        run { §print this; }; end             ==> a script prints only strings and free ports
        run { print §x:bold; }; end           ==> nothing is printed in the style 'bold'
        print Z = §@letters; end              ==> '@letters' may stand only in a format for '@wire'
        print Z = §@ports; end                ==> only a script can print '@ports'
        print §@port(n) = n; end              ==> '@port' has 2 fields, but 1 is given
        print §@wires = ""; end               ==> unknown word '@wires'; here there are @wire, @port, @open, @ports, @none
        """);
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void isRefused(Mistake mistake) {
    mistake.assertIsRefusedAs("inet");
  }
}
