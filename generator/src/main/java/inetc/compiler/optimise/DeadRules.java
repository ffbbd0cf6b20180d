package inetc.compiler.optimise;

import inetc.system.AgentType;
import inetc.system.Declaration;
import inetc.system.InteractionSystem;
import inetc.system.Reachability;
import inetc.system.Rule;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Drops the rules whose agents can never meet, and then the agents that nothing builds. */
final class DeadRules {
  private DeadRules() {}

  /** The agents in {@code kept} stay in any case. */
  static InteractionSystem drop(InteractionSystem system, Meetings meetings, Set<String> kept) {
    RuleIndex rules = new RuleIndex(system);
    Set<Rule> live = Collections.newSetFromMap(new IdentityHashMap<>());
    for (AgentType agent : rules.agents()) {
      String name = agent.name().text();
      meetings.partners(name).forEach(partner -> live.add(rules.find(name, partner)));
    }
    List<Declaration> firing =
        system.declarations().stream()
            .filter(d -> !(d instanceof Rule) || live.contains(d))
            .toList();
    return Reachability.prune(new InteractionSystem(firing), kept);
  }
}
