package inetc.compiler.optimise;

import static java.util.Objects.requireNonNull;

import inetc.system.AgentType;
import inetc.system.Amb;
import inetc.system.AnyRuleInstance;
import inetc.system.InteractionSystem;
import inetc.system.Pattern;
import inetc.system.Rule;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the rule for two agents: one that names both, or else the earliest for {@code any}. */
final class RuleIndex {
  private final Map<String, AgentType> agents = new LinkedHashMap<>();
  private final Map<Rule.Origin, Rule> byPair = new HashMap<>();
  private final Map<String, Integer> anyRanks = new HashMap<>();

  RuleIndex(InteractionSystem system) {
    InteractionSystem whole = Amb.addedTo(system);
    whole.all(AgentType.class).forEach(agent -> agents.put(agent.name().text(), agent));
    for (Rule rule : whole.all(Rule.class)) {
      String left = rule.left().head().text();
      if (rule.right() instanceof Pattern right) {
        byPair.put(new Rule.Origin(left, right.head().text()), rule);
        byPair.put(new Rule.Origin(right.head().text(), left), rule);
      } else {
        byPair.put(new Rule.Origin(left, null), rule);
        anyRanks.put(left, anyRanks.size());
      }
    }
  }

  List<AgentType> agents() {
    return List.copyOf(agents.values());
  }

  /** Whether this names an agent, and not a net. */
  boolean isAgent(String name) {
    return agents.containsKey(name);
  }

  AgentType agent(String name) {
    return requireNonNull(agents.get(name), name);
  }

  boolean hasRuleForAny(String agent) {
    return anyRanks.containsKey(agent);
  }

  /** The rule as it is written, with either agent on the left. */
  @Nullable Rule find(String a, String b) {
    Rule named = byPair.get(new Rule.Origin(a, b));
    return named != null ? named : byPair.get(new Rule.Origin(rank(a) <= rank(b) ? a : b, null));
  }

  /** The same, but a rule with bundles is written out for the partner. */
  @Nullable Rule instance(String a, String b) {
    Rule rule = find(a, b);
    if (rule != null && rule.right() instanceof Rule.Any any && any.bundle() != null) {
      return AnyRuleInstance.of(
          rule, any.bundle(), agent(rule.left().head().text().equals(a) ? b : a));
    }
    return rule;
  }

  private int rank(String agent) {
    return anyRanks.getOrDefault(agent, Integer.MAX_VALUE);
  }
}
