package inetc.compiler.flow;

import inetc.system.AgentType;
import inetc.system.Branch;
import inetc.system.Equation;
import inetc.system.Expression;
import inetc.system.InteractionSystem;
import inetc.system.Name;
import inetc.system.Pattern;
import inetc.system.Rule;
import inetc.system.Term;
import inetc.system.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An agent that holds a Java value has a rule with each consumer, {@code C >< H => Open(w) ~ H, C ~
 * w}. Those would make every consumer recursive. Here they become one rule, of a suspension.
 */
final class HeldValues {
  private HeldValues() {}

  static List<Rule> asSuspensions(InteractionSystem system) {
    Set<String> held =
        system.all(AgentType.class).stream()
            .filter(
                agent ->
                    agent.ports().isEmpty()
                        && agent.attributes().stream().anyMatch(a -> a.type() == Type.OBJECT))
            .map(agent -> agent.name().text())
            .collect(Collectors.toSet());
    Set<String> seen = new HashSet<>();
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : system.all(Rule.class)) {
      if (!(rule.right() instanceof Pattern value)
          || !held.contains(value.head().text())
          || !onlyUnfolds(rule, value)) {
        rules.add(rule);
      } else if (seen.add(value.head().text())) {
        Branch branch = rule.branches().get(0);
        Equation again = branch.equations().get(1);
        List<Equation> equations =
            List.of(
                branch.equations().get(0),
                new Equation(new Term.Any(null, branch.at()), again.right()));
        rules.add(
            new Rule(
                value,
                new Rule.Any(null),
                List.of(branch.withEquations(equations)),
                rule.origin()));
      }
    }
    return rules;
  }

  private static boolean onlyUnfolds(Rule rule, Pattern value) {
    List<Equation> equations = rule.branches().get(0).equations();
    return rule.branches().size() == 1
        && equations.size() == 2
        && equations.get(0).left() instanceof Term.Node opener
        && opener.attributes().isEmpty()
        && opener.ports().size() == 1
        && isAgain(equations.get(0).right(), value)
        && isAgain(equations.get(1).left(), rule.left())
        && equations.get(1).right() instanceof Term.Wire;
  }

  private static boolean isAgain(Term term, Pattern pattern) {
    return term instanceof Term.Node node
        && node.name().equals(pattern.head().text())
        && Stream.concat(
                node.attributes().stream()
                    .map(a -> a instanceof Expression.Variable name ? name.name() : ""),
                node.ports().stream()
                    .map(port -> port instanceof Term.Wire wire ? wire.name() : ""))
            .toList()
            .equals(pattern.fields().stream().map(Name::text).toList());
  }
}
