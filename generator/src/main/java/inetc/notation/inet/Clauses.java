package inetc.notation.inet;

import inetc.system.AgentType;
import inetc.system.Amb;
import inetc.system.Constructor;
import inetc.system.Declaration;
import inetc.system.Form;
import inetc.system.InteractionSystem;
import inetc.system.Rule;
import inetc.system.UniqueNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** A system's declarations in written order, among them rules that are still to be expanded. */
final class Clauses {
  /** Each is a {@link Declaration} or a {@link Clause}. */
  private final List<Object> written = new ArrayList<>();

  private final Map<Set<String>, List<Clause>> byPair = new HashMap<>();
  private final Map<String, AgentType> agents = new HashMap<>(Map.of(Amb.NAME, Amb.AGENT));
  private final Set<String> taken = new HashSet<>();

  void add(Declaration declaration) {
    written.add(declaration);
    if (declaration instanceof AgentType agent) {
      agents.putIfAbsent(agent.name().text(), agent);
    }
    if (declaration instanceof Constructor constructor) {
      taken.add(constructor.name().text());
    } else if (declaration instanceof Form form) {
      taken.add(form.name().text());
    }
  }

  void add(Clause clause) {
    written.add(clause);
    rivals(clause).add(clause);
  }

  private List<Clause> rivals(Clause clause) {
    return byPair.computeIfAbsent(Set.copyOf(clause.pair()), unseen -> new ArrayList<>(1));
  }

  /** {@code plain} is given each rule that was written as it is. */
  InteractionSystem expand(Consumer<Rule> plain) {
    UniqueNames agentNames = new UniqueNames(taken::contains);
    List<Declaration> declarations = new ArrayList<>();
    Set<Set<String>> nested = new HashSet<>();
    byPair.forEach(
        (pair, clauses) -> {
          if (!clauses.stream().allMatch(Clause::isPlain)) {
            nested.add(pair);
          }
        });
    for (Object next : written) {
      if (!(next instanceof Clause clause)) {
        declarations.add((Declaration) next);
      } else if (!nested.contains(Set.copyOf(clause.pair()))) {
        Rule rule = clause.rule();
        plain.accept(rule);
        declarations.add(rule);
      } else if (!rivals(clause).isEmpty()) {
        Set<String> constants = new HashSet<>(taken);
        constants.removeIf(name -> agents.get(name) != null && !agents.get(name).ports().isEmpty());
        declarations.addAll(new NestedRules(agents, agentNames, constants).expand(rivals(clause)));
        rivals(clause).clear();
      }
    }
    return new InteractionSystem(List.copyOf(declarations));
  }
}
