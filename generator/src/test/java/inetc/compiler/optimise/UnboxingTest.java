package inetc.compiler.optimise;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inetc.system.InteractionSystem;
import inetc.system.Rule;
import inetc.system.Run;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnboxingTest {
  private static InteractionSystem unbox(String declarations) {
    InteractionSystem system = Systems.read(Systems.INTEGERS + declarations);
    return new Unboxing(system, new Meetings(system), rule -> rule).apply(system);
  }

  @Test
  void aBoxBecomesAnAttributeAndTheRulesFollow() {
    InteractionSystem system =
        unbox(
            """
            agent Swap(r);
            rule Swap(r) >< Cons(x, y) => r ~ Cons(y, x);
            run r where Swap(r) ~ Cons(Int{7}, Nil);
            """);
    assertEquals(
        List.of("run r where Swap(r) ~ `Cons Int`{7}(Nil);"), Systems.write(system, Run.class));
    assertEquals(
        List.of(
            "rule Swap(r) >< Cons(x, y) => r ~ Cons(y, x);",
            "rule Swap(r) >< `Cons Int`{x}(y) => r ~ `Cons Int1`{x}(y);",
            "rule Swap(r) >< `Cons Int1`{y}(x) => r ~ `Cons Int`{y}(x);"),
        Systems.write(system, Rule.class));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run Cons(Text{\"a\"}, Nil);",
        "run Cons(Two{1, 2}, Nil);",
        "run Either(Nil, Int{1});",
        "run Wrap(Int{1});"
      })
  void otherAgentsStay(String run) {
    String agents =
        """
        agent Text{s: string}; agent Two{a: int, b: int}; amb Either(other, x);
        agent Wrap(x); rule Wrap(x) >< any => x ~ any;
        """;
    assertEquals(List.of(run), Systems.write(unbox(agents + run), Run.class));
  }
}
