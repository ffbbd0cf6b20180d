package inetc.compiler.optimise;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inetc.system.AgentType;
import inetc.system.InteractionSystem;
import inetc.system.Rule;
import java.util.List;
import org.junit.jupiter.api.Test;

class PolaritiesTest {
  private static InteractionSystem infer(String declarations) {
    InteractionSystem system = Systems.read(declarations);
    return Polarities.infer(system, new Meetings(system));
  }

  @Test
  void functionsGoToTheLeftAndTheirOutputsAreFound() {
    InteractionSystem system =
        infer(
            """
            agent Z; agent S(x); agent Add(y, r); agent Dup(a, b);
            rule Z >< Add(y, r) => r ~ y;
            rule Add(y, r) >< S(x) => r ~ S(z), Add(y, z) ~ x;
            rule Dup(a, b) >< any(x...) => a ~ any(y...), b ~ any(z...), Dup(y..., z...) ~ x...;
            run r where Dup(a, Add(a, r)) ~ S(Z);
            """);
    assertEquals(
        List.of(
            "agent Z: out;",
            "agent S(x: in): out;",
            "agent Add(y: in, r: out): in;",
            "agent Dup(a: out, b: out): in;"),
        Systems.write(system, AgentType.class));
    assertEquals("rule Add(y, r) >< Z => r ~ y;", Systems.write(system, Rule.class).get(0));
  }

  @Test
  void agentsThatAllMeetEachOtherHaveNone() {
    InteractionSystem system =
        infer(
            """
            agent A; agent B; agent C;
            rule A >< B =>; rule B >< C =>; rule C >< A =>;
            run A where A ~ B, B ~ C, C ~ A;
            """);
    assertEquals(
        List.of("agent A;", "agent B;", "agent C;"), Systems.write(system, AgentType.class));
  }
}
