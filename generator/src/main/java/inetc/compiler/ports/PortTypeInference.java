package inetc.compiler.ports;

import static java.util.Objects.requireNonNull;

import inetc.system.Components;
import inetc.system.InteractionSystem;
import inetc.system.Rule;
import inetc.system.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Finds the most general sorts of agents from their rules, as Hindley and Milner do for functions.
 */
public final class PortTypeInference {
  private PortTypeInference() {}

  /**
   * Gives sorts to the agents in {@code unsorted}, whose ports have polarities already. A conflict
   * is not reported here: the result then fails {@link PortTypeChecker}.
   */
  public static InteractionSystem infer(InteractionSystem system, Set<String> unsorted) {
    Map<String, List<Rule>> rules = new LinkedHashMap<>();
    unsorted.forEach(agent -> rules.put(agent, new ArrayList<>()));
    for (Rule rule : system.all(Rule.class)) {
      rule.patterns().stream()
          .map(pattern -> rules.get(pattern.head().text()))
          .filter(Objects::nonNull)
          .forEach(own -> own.add(rule));
    }
    Function<String, List<String>> used =
        agent ->
            namesIn(requireNonNull(rules.get(agent)).stream().flatMap(Rule::subterms), unsorted);
    Instances instances = new Instances(system);
    for (Components.Component<String> component : Components.of(unsorted, used)) {
      component.members().forEach(instances::open);
      for (String agent : component.members()) {
        requireNonNull(rules.get(agent))
            .forEach(rule -> NetTyping.rule(rule, false, instances, new ArrayList<>()));
      }
      component.members().forEach(instances::close);
    }
    return system.mapAgents(agent -> agent.withTypes(instances.types(agent.name().text())));
  }

  /** Those of the {@code wanted} agents and nets that occur among the terms. */
  static List<String> namesIn(Stream<Term> terms, Set<String> wanted) {
    return terms
        .filter(Term.Node.class::isInstance)
        .map(node -> ((Term.Node) node).name())
        .filter(wanted::contains)
        .toList();
  }
}
