package inetc.generated.lam;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Compiled;
import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A consumer with many rules, whose code goes into the classes of its partners. */
class ManyRulesTest {
  /** Its names are those of the classes and methods that this adds or inherits. */
  private static final String PROGRAM =
      """
      data T = Value(Int) | Detour(T) | Suspension(T, T) | A | B(T) | C(T) | D(T) | E(T) | F(T) | G(Int, T);
      resolve t = case t of (Value(n) ~> n, Detour(u) ~> tag u 1, Suspension(u, v) ~> resolve u + resolve v, A ~> 0,
        B(u) ~> resolve u + 1, C(u) ~> resolve u + 2, D(u) ~> resolve u * 2, E(u) ~> resolve u - 1, F(u) ~> direct u,
        G(n, u) ~> n + resolve u);
      tag t m = case t of (Value(n) ~> n + m, Detour(u) ~> tag u (m + 1), Suspension(u, v) ~> tag u (tag v m), A ~> m,
        B(u) ~> resolve u + m, C(u) ~> tag u m, D(u) ~> tag u (2 * m), E(u) ~> m, F(u) ~> tag u 0, G(n, u) ~> tag u n);
      direct t = if resolve t > 0 then 1 else 0;
      deep n = if n == 0 then A else B(deep (n - 1));
      resolve (Suspension(G(5, D(C(Value(3)))), Suspension(Detour(D(Detour(B(F(E(Value(2))))))), deep 200000)))
      """;

  @ParameterizedTest
  @ValueSource(strings = {"value", "need"})
  void eachPartnerHasItsRulesAtAnyDepth(String strategy) {
    Compiled compiled = Pipeline.functional("fun", PROGRAM, "--strategy", strategy);
    assertTrue(compiled.java().contains("abstract static class"));
    // 5 + 2 * (3 + 2), then 1 + 3, and the depth.
    assertEquals(List.of("200019"), compiled.results());
    assertEquals("200019\n", compiled.run("--threads", "2").text());
  }

  @Test
  void aPartnerWithoutARuleFailsTheRun() {
    String agents =
        IntStream.range(0, 10)
            .mapToObj(i -> "agent V%1$d(x); rule Get(r) >< V%1$d(x) => Get(r) ~ x;".formatted(i))
            .collect(Collectors.joining(" "));
    Outcome outcome =
        Pipeline.system(
                "agent Get(r); agent Odd; agent End; agent Erase; sharing {Erase};"
                    + " rule Erase >< any(x...) => Erase ~ x...; rule Get(r) >< End => r ~ End;"
                    + agents
                    + " run r where Get(r) ~ V0(V1(V2(V3(V4(V5(V6(V7(V8(V9(V0(Odd)))))))))));")
            .run();
    assertEquals(4, outcome.status());
    assertTrue(outcome.err().contains("no rule for the active pair Get >< Odd"), outcome.err());
  }
}
