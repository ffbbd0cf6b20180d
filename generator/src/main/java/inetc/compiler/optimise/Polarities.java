package inetc.compiler.optimise;

import inetc.system.AgentType;
import inetc.system.InteractionSystem;
import inetc.system.Pattern;
import inetc.system.PortType;
import inetc.system.PortType.Polarity;
import inetc.system.PortTypes;
import inetc.system.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Infers which agents are data and which are functions, and which ports of a function are outputs.
 * It puts the function on the left of each rule. No result depends on this: a wrong guess only
 * costs time.
 */
final class Polarities {
  private static final int DECLARED = 1000;
  private static final int TYPICAL = 2;

  private final RuleIndex rules;
  private final Meetings meetings;

  /** How much each agent looks like data. */
  private final Map<String, Integer> evidence = new HashMap<>();

  /** Absent for the agents that meet in a ring of odd length, or of which nothing is known. */
  private final Map<String, Boolean> isData = new HashMap<>();

  private Polarities(InteractionSystem system, Meetings meetings) {
    this.rules = new RuleIndex(system);
    this.meetings = meetings;
    system.all(Rule.class).forEach(rule -> weigh(rule.left().head().text(), -1));
    meetings.results().forEach(agent -> weigh(agent, TYPICAL));
    for (AgentType agent : rules.agents()) {
      Polarity declared = agent.types().principal().polarity();
      int weight = declared == Polarity.OUT ? DECLARED : declared == Polarity.IN ? -DECLARED : 0;
      weigh(agent.name().text(), weight + (agent.ports().isEmpty() ? TYPICAL : 0));
    }
    Set<String> seen = new HashSet<>();
    for (AgentType agent : rules.agents()) {
      String name = agent.name().text();
      if (isFixed(name)) {
        isData.put(name, false);
      } else if (!seen.contains(name)) {
        seen.addAll(colour(name));
      }
    }
  }

  static InteractionSystem infer(InteractionSystem system, Meetings meetings) {
    Polarities polarities = new Polarities(system, meetings);
    return new InteractionSystem(
            system.declarations().stream()
                .map(d -> d instanceof Rule rule ? polarities.orient(rule) : d)
                .toList())
        .mapAgents(polarities::annotate);
  }

  private void weigh(String agent, int weight) {
    evidence.merge(agent, weight, Integer::sum);
  }

  /** An eraser, a duplicator or an Amb may meet both sorts, and says nothing about either. */
  private boolean isFixed(String agent) {
    return rules.hasRuleForAny(agent) || rules.agent(agent).amb();
  }

  /**
   * Divides the agents that are linked to this one by meetings into two sides, and returns them.
   */
  private Set<String> colour(String first) {
    Map<String, Boolean> sides = new HashMap<>(Map.of(first, true));
    Deque<String> pending = new ArrayDeque<>(List.of(first));
    boolean consistent = true;
    int vote = 0;
    while (!pending.isEmpty()) {
      String agent = pending.remove();
      boolean side = sides.getOrDefault(agent, true);
      vote += (side ? 1 : -1) * evidence.getOrDefault(agent, 0);
      for (String partner : meetings.partners(agent)) {
        if (!partner.equals(agent) && !isFixed(partner) && rules.find(agent, partner) != null) {
          Boolean known = sides.putIfAbsent(partner, !side);
          if (known == null) {
            pending.add(partner);
          } else {
            consistent &= known != side;
          }
        }
      }
    }
    boolean dataSide = vote >= 0;
    if (consistent && (vote != 0 || sides.size() > 1)) {
      sides.forEach((agent, side) -> isData.put(agent, side == dataSide));
    }
    return sides.keySet();
  }

  private boolean isData(String agent) {
    return isData.getOrDefault(agent, false);
  }

  private Rule orient(Rule rule) {
    return rule.right() instanceof Pattern right
            && isData(rule.left().head().text())
            && !isData(right.head().text())
            && !rules.agent(right.head().text()).amb()
        ? new Rule(/* left= */ right, /* right= */ rule.left(), rule.branches(), rule.origin())
        : rule;
  }

  private AgentType annotate(AgentType agent) {
    String name = agent.name().text();
    if (agent.types().isTyped() || !isData.containsKey(name) || agent.amb()) {
      return agent;
    }
    List<Polarity> all = new ArrayList<>(List.of(isData(name) ? Polarity.OUT : Polarity.IN));
    for (int port = 0; port < agent.ports().size(); port++) {
      boolean in = meetings.arriving(name, port).stream().anyMatch(this::isData);
      boolean out = meetings.leaving(name, port).stream().anyMatch(this::isData);
      all.add(in == out ? Polarity.EITHER : in ? Polarity.IN : Polarity.OUT);
    }
    return agent.withTypes(
        PortTypes.of(
            all.stream().map(p -> new PortType(p, PortType.Sort.UNKNOWN)).toList(), false));
  }
}
