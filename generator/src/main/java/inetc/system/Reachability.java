package inetc.system;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Drops the agents that no run or named net can lead to, with their rules and formats. */
public final class Reachability {
  private final Set<String> live = new HashSet<>();
  private final Deque<String> fresh = new ArrayDeque<>();
  private final Map<String, List<Rule>> rulesOf = new HashMap<>();

  private Reachability() {}

  /** {@code fromOutside} are the agents that may be connected to the named nets later. */
  public static InteractionSystem prune(InteractionSystem system, Set<String> fromOutside) {
    Set<String> roots = new HashSet<>(fromOutside);
    system.all(NamedNet.class).forEach(net -> roots.add(net.name().text()));
    return fromJobs(system, roots);
  }

  /** Drops the named nets too, unless a job or one of {@code fromOutside} leads to them. */
  public static InteractionSystem fromJobs(InteractionSystem system, Set<String> fromOutside) {
    Reachability search = new Reachability();
    Map<String, NamedNet> nets = new HashMap<>();
    system.all(NamedNet.class).forEach(net -> nets.put(net.name().text(), net));
    system
        .all(Data.class)
        .forEach(data -> data.variants().forEach(v -> search.reach(v.agent().text())));
    search.live.addAll(fromOutside);
    search.fresh.addAll(fromOutside);
    for (Rule rule : system.all(Rule.class)) {
      agents(rule)
          .forEach(a -> search.rulesOf.computeIfAbsent(a, k -> new ArrayList<>()).add(rule));
    }
    system.all(Job.class).forEach(job -> search.reach(job.subterms()));
    system.all(Form.class).forEach(form -> search.live.add(form.name().text()));
    Arrays.stream(Unnamed.values()).map(Unnamed::label).forEach(search.live::add);
    while (!search.fresh.isEmpty()) {
      String name = search.fresh.remove();
      NamedNet net = nets.get(name);
      if (net != null) {
        search.reach(net.net().subterms());
      }
      for (Rule rule : search.rulesOf.getOrDefault(name, List.of())) {
        if (search.keeps(rule)) {
          search.reach(rule.subterms());
        }
      }
    }
    return new InteractionSystem(
        system.declarations().stream().filter(search::keeps).map(search::trim).toList());
  }

  private Declaration trim(Declaration declaration) {
    return declaration instanceof Sharing sharing
        ? new Sharing(
            sharing.agents().stream().filter(agent -> live.contains(agent.text())).toList(),
            sharing.at())
        : declaration;
  }

  /** A whole system, after as much of a library as it can lead to. */
  public static InteractionSystem withUsed(List<Declaration> library, InteractionSystem system) {
    Set<String> own = new HashSet<>();
    system.all(AgentType.class).forEach(agent -> own.add(agent.name().text()));
    system.all(Rule.class).forEach(rule -> own.addAll(agents(rule)));
    return prune(
        new InteractionSystem(
            Stream.concat(library.stream(), system.declarations().stream()).toList()),
        own);
  }

  private void reach(Stream<Term> terms) {
    terms.forEach(
        term -> {
          if (term instanceof Term.Node node) {
            reach(node.name());
          }
        });
  }

  private void reach(String name) {
    if (live.add(name)) {
      fresh.add(name);
    }
  }

  private boolean keeps(Declaration declaration) {
    if (declaration instanceof Constructor agent) {
      return live.contains(agent.name().text());
    } else if (declaration instanceof Rule rule) {
      return live.containsAll(agents(rule));
    }
    return !(declaration instanceof Format format)
        || format.pattern() == null
        || live.contains(format.pattern().head().text());
  }

  private static List<String> agents(Rule rule) {
    return rule.patterns().stream().map(pattern -> pattern.head().text()).toList();
  }
}
