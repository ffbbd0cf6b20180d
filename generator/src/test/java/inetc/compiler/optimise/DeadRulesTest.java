package inetc.compiler.optimise;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inetc.system.AgentType;
import inetc.system.InteractionSystem;
import inetc.system.Reachability;
import inetc.system.Rule;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DeadRulesTest {
  private static final InteractionSystem SYSTEM =
      Systems.read(
          """
          agent A; agent B; agent OnlyFromB; agent Unused; agent Box(x); agent Open(r); agent F(r);
          rule Open(r) >< Box(x) => r ~ x;
          rule F(r) >< A => r ~ B;
          rule F(r) >< B => r ~ OnlyFromB;
          rule F(r) >< Unused => r ~ A;
          run r where Open(F(r)) ~ Box(A);
          """);

  private static List<String> agents(InteractionSystem system) {
    return system.all(AgentType.class).stream().map(agent -> agent.name().text()).toList();
  }

  @Test
  void reachabilityDropsWhatNothingBuilds() {
    InteractionSystem pruned = Reachability.prune(SYSTEM, Set.of());
    assertEquals(List.of("A", "B", "OnlyFromB", "Box", "Open", "F"), agents(pruned));
    assertEquals(3, pruned.all(Rule.class).size());
  }

  @Test
  void meetingsFollowAgentsThroughPorts() {
    Meetings meetings = new Meetings(SYSTEM);
    assertEquals(Set.of("A"), meetings.partners("F"));
    assertEquals(List.of("B"), meetings.results());
  }

  @Test
  void aRuleWhoseAgentsNeverMeetGoesWithWhatItBuilds() {
    InteractionSystem live = DeadRules.drop(SYSTEM, new Meetings(SYSTEM), Set.of());
    assertEquals(List.of("A", "B", "Box", "Open", "F"), agents(live));
    assertEquals(
        List.of("rule Open(r) >< Box(x) => r ~ x;", "rule F(r) >< A => r ~ B;"),
        Systems.write(live, Rule.class));
  }
}
