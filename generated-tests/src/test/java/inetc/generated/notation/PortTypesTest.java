package inetc.generated.notation;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Mistake;
import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The types of ports, in hand-written systems and in what mlc writes. */
class PortTypesTest {
  private static final String AGENTS =
      "inet 1; agent Z: out Nat; agent S(p: in Nat): out Nat; agent Nil: out List(a);"
          + " agent Cons(h: in a, t: in List(a)): out List(a); agent U(x); agent Drop: in a;"
          + " rule Drop >< any(x...) => Drop ~ x...;";
  private static final String HEAD = " partial agent Head(r: out a): in List(a);";

  private static Outcome check(String declarations) {
    return Pipeline.inc(AGENTS + "\n" + declarations + " end", "--check");
  }

  static Stream<Mistake> mistakes() {
    return Mistake.all(
        AGENTS + HEAD,
        """
        run S(§Nil); end                                  ==> 'Nil' gives List(a), but port 'p' of 'S' takes Nat
        run Cons(Z, Cons(§Nil, Nil)); end                 ==> 'Nil' gives List(a), but port 'h' of 'Cons' takes Nat
        run Cons(x, §x); end                              ==> port 'h' of 'Cons' and port 't' of 'Cons' both take a value; a wire joins an output to an input
        run Z where Z ~ §Z; end                           ==> 'Z' and 'Z' both give a value; a wire joins an output to an input
        run S(a) where a ~ b, c ~ b, c ~ §Nil; end        ==> 'Nil' gives List(a), but port 'p' of 'S' takes Nat
        rule Head(r) >< §Z => r ~ Z; end                  ==> 'Z' gives Nat, but 'Head' takes List(a)
        rule Head(r) >< Nil => r ~ §Z; end                ==> 'Z' gives Nat, but the exposed port 'r' of 'Head' takes a
        rule Head(r) >< Cons(h, t) => r ~ §t, Drop ~ h; end ==> the exposed port 't' of 'Cons' gives List(a), but the exposed port 'r' of 'Head' takes a
        rule Head(r) >< any => r ~ §any; end              ==> 'any' gives List(a), but the exposed port 'r' of 'Head' takes a
        net twice(x) = S(S(x)); run twice(§Nil); end      ==> 'Nil' gives List(a), but port 'x' of 'twice' takes Nat
        run S(a) where Amb(Nil, §a, Drop) ~ Nil; end      ==> port 'p' of 'S' takes Nat, but an auxiliary port of 'Amb' gives List(a)
        run { x ~ Nil; y ~ S(§x); }; end                  ==> 'Nil' gives List(a), but port 'p' of 'S' takes Nat
        agent A: §output Nat; end                         ==> unexpected 'output'; expected 'in' or 'out'
        """);
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void isRefused(Mistake mistake) {
    mistake.assertIsRefusedAs("inet");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run Cons(Cons(Z, Nil), Cons(Nil, Nil));",
        "net one(x) = Cons(x, Nil); run one(one(Z));",
        "run Cons(U(Nil), Cons(U(Drop), Nil));",
        "agent Any(x: in): out; run S(Any(Nil));",
        HEAD + " rule Head(r) >< Cons(h, t) => r ~ h, Drop ~ t;",
        "agent Sum(r: out a): in List(a); agent Ones: out List(Nat); rule Sum(r) >< Ones => r ~ Z;"
            + " rule Sum(r) >< any => fail \"no\";",
        "run { x ~ Nil; free x; y ~ S(x); };"
      })
  void isAccepted(String declarations) {
    assertEquals(new Outcome(0, "", ""), check(declarations));
  }

  @Test
  void aPairThatTheTypesAllowNeedsARule() {
    Outcome outcome =
        check(
            "agent Sum(r: out Nat): in List(Nat); agent Bits: out List(Bit); agent Ones: out List(Nat);"
                + " rule Nil >< Sum(r) => r ~ Z;");
    assertEquals(0, outcome.status());
    assertEquals(
        "<stdin>:2:7: warning: the types let 'Sum' meet 'Cons', 'Ones', but there is no rule for that",
        outcome.err().lines().findFirst().orElseThrow());
  }

  @Test
  void deepAndDoublingTypesAreCheckedQuickly() {
    String deep = "run " + "Cons(".repeat(20_000) + "Z" + ", Nil)".repeat(20_000) + ";";
    String doubling =
        IntStream.range(0, 40)
            .mapToObj(i -> "net d%d(x) = d%d(d%d(x));".formatted(i + 1, i, i))
            .collect(joining());
    assertEquals(
        new Outcome(0, "", ""),
        check(
            deep
                + "agent Two(x: in a): out Pair(a, a); net d0(x) = Two(x);"
                + doubling
                + "run d40(Z);"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"name", "need", "value", "parallel"})
  void theTypesOfMlcCatchAWrongTranslation(String strategy) {
    String program =
        """
        data List a = Nil | Cons(a, List a);
        map = fn f xs. case xs of (Nil ~> Nil, Cons(x, rest) ~> Cons(f x, map f rest));
        map (fn b. if b then Nil else Cons(b, Nil)) Cons(True, Cons(False, Nil))
        """;
    String system = Pipeline.mlc(program, "--lang", "fun", "--strategy", strategy, "-O0").text();
    assertTrue(
        system.contains("agent Map(result: out List(b), f: in Fun(a, b)): in List(a);"), system);
    assertEquals(new Outcome(0, "", ""), Pipeline.inc(system, "--check"));
    String swapped = system.replace(">< Cons(x, rest)", ">< Cons(rest, x)");
    assertTrue(Pipeline.inc(swapped, "--check").err().matches("(?s).*error: .* gives .*"), swapped);
  }

  @Test
  void aSharedPolymorphicValueCostsOnlyTheSortsOfTheSharingAgents() {
    String program =
        """
        data Pair a b = Pair(a, b);
        pick = fn b. if b then (fn x. x) else (fn y. y);
        let id = pick True in Pair(id 1, id False)
        """;
    String system = Pipeline.mlc(program, "--lang", "fun").text();
    assertTrue(system.contains("agent Copy(result: out, other: out): in;"), system);
    assertTrue(system.contains("agent Pair(x1: in a, x2: in b): out Pair(a, b);"), system);
    assertEquals(List.of("Pair(1, False)"), Pipeline.compile(system).results());
  }
}
