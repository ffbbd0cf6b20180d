package inetc.compiler.plan;

import static java.util.Objects.requireNonNull;

import inetc.system.AgentType;
import inetc.system.Branch;
import inetc.system.Equation;
import inetc.system.Name;
import inetc.system.Pattern;
import inetc.system.Rule;
import inetc.system.Term;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Picks for each owner the port that its rules treat most like a result. Any choice is correct; a
 * good one saves a wire in every interaction.
 */
final class ResultPorts {
  /** How often evidence is passed on from an agent to those that hand it a port. */
  private static final int ROUNDS = 3;

  /** Outweighs what the rules look like. */
  private static final int POLARITY = 10_000;

  private final Map<String, AgentType> owners;
  private final Map<String, Integer> earlier;
  private final Map<String, int[]> scores = new HashMap<>();
  private final Set<String> exchanging = new HashSet<>();

  private ResultPorts(Map<String, AgentType> owners, Map<String, Integer> earlier) {
    this.owners = owners;
    this.earlier = earlier;
  }

  /** The index of the result port, or {@link Kind#NO_RESULT}, by the name of each owner. */
  static Map<String, Integer> choose(Map<String, AgentType> owners, List<Rule> rules) {
    Map<String, Integer> choice = Map.of();
    for (int round = 0; round < ROUNDS; round++) {
      ResultPorts evidence = new ResultPorts(owners, choice);
      rules.forEach(evidence::weigh);
      choice = evidence.best();
    }
    return choice;
  }

  private void weigh(Rule rule) {
    List<Name> ports = rule.left().ports();
    int[] score = scores.computeIfAbsent(rule.left().head().text(), a -> new int[ports.size()]);
    Map<String, Integer> byWire = new HashMap<>();
    for (Branch branch : rule.branches()) {
      for (Equation equation : branch.equations()) {
        weighRoot(equation.left(), equation.right(), byWire);
        weighRoot(equation.right(), equation.left(), byWire);
        equation.subterms().forEach(term -> weighArguments(term, byWire));
      }
    }
    for (int i = 0; i < score.length; i++) {
      score[i] += byWire.getOrDefault(ports.get(i).text(), 0);
    }
    rule.subterms().forEach(term -> findExchange(rule.left(), term));
  }

  /** Outputs that change places in a recursive call can be a loop only if neither is returned. */
  private void findExchange(Pattern own, Term term) {
    String agent = own.head().text();
    if (term instanceof Term.Node call && call.name().equals(agent)) {
      List<String> ports = own.ports().stream().map(Name::text).toList();
      for (int to = 0; to < ports.size(); to++) {
        int from = call.ports().get(to) instanceof Term.Wire wire ? ports.indexOf(wire.name()) : -1;
        if (from >= 0 && from != to && bias(agent, from) > 0 && bias(agent, to) > 0) {
          exchanging.add(agent);
        }
      }
    }
  }

  private int bias(String agent, int port) {
    return switch (requireNonNull(owners.get(agent)).types().auxiliary().get(port).polarity()) {
      case OUT -> POLARITY;
      case IN -> -POLARITY;
      case EITHER -> 0;
    };
  }

  /** A wire that is given data is a result, and one that an owner waits on is not. */
  private void weighRoot(Term side, Term opposite, Map<String, Integer> byWire) {
    if (side instanceof Term.Wire wire && !(opposite instanceof Term.Wire)) {
      boolean consumed = opposite instanceof Term.Node node && isCalled(node.name());
      byWire.merge(wire.name(), consumed ? -2 : 2, Integer::sum);
    }
  }

  /** A wire that is handed to an agent is a result just if that port is. */
  private void weighArguments(Term term, Map<String, Integer> byWire) {
    if (term instanceof Term.Node node && !(isCalled(node.name()) && earlier.isEmpty())) {
      int result = earlier.getOrDefault(node.name(), Kind.NO_RESULT);
      for (int i = 0; i < node.ports().size(); i++) {
        if (node.ports().get(i) instanceof Term.Wire wire) {
          byWire.merge(wire.name(), i == result ? 1 : -1, Integer::sum);
        }
      }
    }
  }

  private boolean isCalled(String agent) {
    AgentType owner = owners.get(agent);
    return owner != null && !Kind.isBoxed(owner);
  }

  private Map<String, Integer> best() {
    Map<String, Integer> choice = new HashMap<>();
    scores.forEach(
        (agent, score) -> {
          int best = Kind.NO_RESULT;
          for (int i = 0; i < score.length && isCalled(agent) && !exchanging.contains(agent); i++) {
            score[i] += bias(agent, i);
            if (score[i] >= 0 && (best == Kind.NO_RESULT || score[i] > score[best])) {
              best = i;
            }
          }
          choice.put(agent, best);
        });
    return choice;
  }
}
