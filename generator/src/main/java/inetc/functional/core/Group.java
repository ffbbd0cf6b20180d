package inetc.functional.core;

import static java.util.Objects.requireNonNull;

import inetc.system.Components;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** One definition, or several that all depend on each other. */
public record Group(List<Definition> members, boolean recursive) {
  public static Group of(Definition definition) {
    return new Group(List.of(definition), false);
  }

  /** Splits definitions into the smallest groups, each after those that it uses. */
  public static List<Group> inDependencyOrder(List<Definition> definitions) {
    Map<Variable, Definition> byVariable = new LinkedHashMap<>();
    definitions.forEach(definition -> byVariable.put(definition.variable(), definition));
    Function<Variable, Definition> defined = variable -> requireNonNull(byVariable.get(variable));
    return Components.of(
            byVariable.keySet(),
            variable ->
                defined.apply(variable).value().uses().filter(byVariable::containsKey).toList())
        .stream()
        .map(found -> new Group(found.members().stream().map(defined).toList(), found.cyclic()))
        .toList();
  }
}
