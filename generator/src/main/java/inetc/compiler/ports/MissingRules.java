package inetc.compiler.ports;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import inetc.source.Diagnostic;
import inetc.system.AgentType;
import inetc.system.InteractionSystem;
import inetc.system.PortType.Polarity;
import inetc.system.PortType.Sort;
import inetc.system.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Warns of pairs that the types of principal ports allow, and that have no rule. */
public final class MissingRules {
  private static final int MAX_NAMED = 5;

  private MissingRules() {}

  /** One warning for each agent whose principal port is an input. */
  public static List<Diagnostic> warnings(InteractionSystem system) {
    Set<Set<String>> ruled = new HashSet<>();
    Set<String> takesAny = new HashSet<>();
    for (Rule rule : system.all(Rule.class)) {
      ruled.add(rule.patterns().stream().map(pattern -> pattern.head().text()).collect(toSet()));
      if (rule.right() instanceof Rule.Any) {
        takesAny.add(rule.left().head().text());
      }
    }
    Map<Polarity, List<AgentType>> agents =
        system.all(AgentType.class).stream()
            .filter(agent -> !agent.types().partial() && !sort(agent).isUnknown())
            .filter(agent -> !takesAny.contains(agent.name().text()))
            .collect(groupingBy(agent -> agent.types().principal().polarity()));
    Map<String, List<AgentType>> producers =
        agents.getOrDefault(Polarity.OUT, List.of()).stream()
            .collect(groupingBy(agent -> sort(agent).isVariable() ? "" : sort(agent).name()));
    List<Diagnostic> warnings = new ArrayList<>();
    for (AgentType consumer : agents.getOrDefault(Polarity.IN, List.of())) {
      List<String> partners =
          (sort(consumer).isVariable()
                  ? agents.getOrDefault(Polarity.OUT, List.of()).stream()
                  : Stream.of(sort(consumer).name(), "")
                      .flatMap(name -> producers.getOrDefault(name, List.of()).stream()))
              .filter(producer -> canMeet(sort(consumer), sort(producer)))
              .map(producer -> producer.name().text())
              .filter(producer -> !ruled.contains(Set.of(consumer.name().text(), producer)))
              .toList();
      if (!partners.isEmpty()) {
        warnings.add(Diagnostic.warning(consumer.name().at(), message(consumer, partners)));
      }
    }
    return warnings;
  }

  private static Sort sort(AgentType agent) {
    return agent.types().principal().sort();
  }

  private static boolean canMeet(Sort a, Sort b) {
    return SortNode.unify(SortNode.of(a, new HashMap<>()), SortNode.of(b, new HashMap<>()));
  }

  private static String message(AgentType consumer, List<String> partners) {
    int more = partners.size() - MAX_NAMED;
    return "the types let '%s' meet %s%s, but there is no rule for that"
        .formatted(
            consumer.name().text(),
            partners.stream().limit(MAX_NAMED).collect(joining("', '", "'", "'")),
            more > 0 ? " and " + more + " more" : "");
  }
}
