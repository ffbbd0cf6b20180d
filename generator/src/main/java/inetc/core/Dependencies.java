package inetc.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the strongly connected components of definitions, by Tarjan's algorithm. */
final class Dependencies {
  private static final int FINISHED = Integer.MAX_VALUE;

  private final Map<Variable, Definition> definitions = new HashMap<>();
  private final Map<Variable, Integer> visited = new HashMap<>();
  private final List<Definition> open = new ArrayList<>();
  private final List<Group> groups = new ArrayList<>();

  private Dependencies() {}

  static List<Group> groups(List<Definition> all) {
    Dependencies search = new Dependencies();
    all.forEach(definition -> search.definitions.put(definition.variable(), definition));
    all.forEach(search::visit);
    return List.copyOf(search.groups);
  }

  /** Returns the lowest place in {@code open} that the definition leads to. */
  private int visit(Definition definition) {
    int place = open.size();
    Integer known = visited.putIfAbsent(definition.variable(), place);
    if (known != null) {
      return known;
    }
    open.add(definition);
    int lowest = FINISHED;
    for (Variable variable : definition.value().uses().toList()) {
      Definition used = definitions.get(variable);
      if (used != null) {
        lowest = Math.min(lowest, visit(used));
      }
    }
    if (lowest < place) {
      return lowest;
    }
    List<Definition> members = open.subList(place, open.size());
    members.forEach(member -> visited.put(member.variable(), FINISHED));
    groups.add(new Group(List.copyOf(members), lowest == place));
    members.clear();
    return FINISHED;
  }
}
