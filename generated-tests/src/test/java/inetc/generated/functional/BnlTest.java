package inetc.generated.functional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import inetc.generated.harness.Pipeline;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** BNL: the rules that it compiles to, and its canonical forms. */
class BnlTest {
  private static final String LIBRARY =
      """
      add = \\x y. iternat(\\r. suc(r), y, x);
      append = \\xs ys. iterlist(\\h r. cons(h, r), ys, xs);
      map = \\f l. iterlist(\\h r. cons(f h, r), nil, l);
      """;

  private static List<String> rulesOf(String agents, String... options) {
    String system = Pipeline.mlc(LIBRARY, Pipeline.concat(options, "--lang", "bnl")).text();
    return Stream.of(system.replaceAll("\\s+", " ").split("; "))
        .filter(line -> line.matches("rule (.* >< )?(" + agents + ")\\(.*"))
        .toList();
  }

  @Test
  void byValueTheRulesAreThoseThatAPersonWrites() {
    assertEquals(
        List.of(
            "rule Add(r, y) >< Zero => r ~ y",
            "rule Add(r, y) >< Suc(n) => Add(r1, y) ~ n, r ~ Suc(r1)",
            "rule Append(r, ys) >< Nil => r ~ ys",
            "rule Append(r, ys) >< Cons(h, t) => Append(r1, ys) ~ t, r ~ Cons(h, r1)",
            "rule Map(r, f) >< Nil => Erase ~ f, r ~ Nil",
            "rule Map(r, f) >< Cons(h, t) =>"
                + " Copy(f1, f2) ~ f, Map(r1, f2) ~ t, Apply(w, h) ~ f1, r ~ Cons(w, r1)"),
        rulesOf("Add|Append|Map"));
  }

  @Test
  void byNameAnIteratorIsAPairOfAgents() {
    assertEquals(
        List.of(
            "rule Add(r, y) >< Zero => Eval(r) ~ y",
            "rule Add(r, y) >< Suc(n) => r ~ Suc(AddCall(n, y))",
            "rule Map(r, f) >< Nil => Erase ~ f, r ~ Nil",
            "rule Map(r, f) >< Cons(h, t) => Copy(f1, f2) ~ f, r ~ Cons(App(f1, h), MapCall(t, f2))",
            "rule Eval(r) >< AddCall(x, y) => Eval(w) ~ x, Add(r, y) ~ w",
            "rule Eval(r) >< MapCall(x, f) => Eval(w) ~ x, Map(r, f) ~ w"),
        rulesOf("Add|AddCall|Map|MapCall", "--strategy", "name"));
  }

  @Test
  void noTokenWaitsInARightHandSideThatCouldBeReduced() {
    String program = LIBRARY + "mul = \\x y. iternat(\\r. add r y, 0, x); mul (add 1 2) (mul 2 2)";
    String system = Pipeline.mlc(program, "--lang", "bnl", "--strategy", "name").text();
    assertFalse(system.matches("(?s).*Eval\\(\\w+\\) ~ [A-Z].*"), system);
    assertEquals(List.of("12"), Pipeline.compile(system).results());
  }

  @Test
  void theDefaultIsByValue() {
    assertEquals(rulesOf("\\w+", "--strategy", "value"), rulesOf("\\w+"));
  }

  @Test
  void whnfStopsAtThePapersCanonicalForm() {
    String terms = "add 2 3\nmap (add 1) [0, 7]\nadd 20\n[tt, ff]\n30\n(\\x y. x y) (\\z. z)";
    assertEquals(
        List.of(
            "suc(iternat(\\r. suc(r), 3, 1))",
            "cons((\\x. \\y. iternat(\\r. suc(r), y, x)) 1 0,"
                + " iterlist(\\h r. cons((\\x. \\y. iternat(\\r. suc(r), y, x)) 1 h, r), nil, [7]))",
            "\\y. iternat(\\r. suc(r), y, 20)",
            "[tt, ff]",
            "30",
            "\\y. (\\z. z) y"),
        Pipeline.functional("bnl", LIBRARY + terms, "--whnf", "--lines").results());
  }

  @Test
  void anyFunctionMayBeTheStep() {
    String terms =
        "iterlist(add, 0, [1, 2, 3])\n(\\h. acclist(h, 1, [4])) add\niternat(λr. λb. r b, add 1, 3) 1";
    assertEquals(
        List.of("6", "5", "2"), Pipeline.functional("bnl", LIBRARY + terms, "--lines").results());
  }

  @Test
  void definitionsShadowAndMayBeNamedLikeFixedAgents() {
    String program =
        "Z = 1; Z = suc(Z); share = \\n. iternat(\\r. suc(r), Z, n); zero = share; zero 3;";
    assertEquals(List.of("5"), Pipeline.functional("bnl", program).results());
    assertEquals(
        List.of("suc(iternat(\\r. suc(r), 2, 2))"),
        Pipeline.functional("bnl", program, "--whnf").results());
  }

  @Test
  void aLargeLiteralIsNotWrittenOut() {
    String system = Pipeline.mlc(LIBRARY + "add 1000000 1", "--lang", "bnl").text();
    String smaller = Pipeline.mlc(LIBRARY + "add 1000 1", "--lang", "bnl").text();
    assertEquals(smaller, system.replace("1000000", "1000"));
    assertEquals(List.of("1000001"), Pipeline.compile(system).results());
  }
}
