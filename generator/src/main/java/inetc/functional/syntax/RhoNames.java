package inetc.functional.syntax;

import inetc.functional.core.Variable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Names the variables of a program for its text, so that none hides another. */
final class RhoNames {
  private final Map<Variable, String> names = new HashMap<>();
  private final Set<String> visible = new HashSet<>();
  private final Deque<String> bound = new ArrayDeque<>();
  private final Map<String, Integer> renamed = new HashMap<>();

  /** Brings a variable into scope. */
  String bind(Variable variable) {
    String name = variable.name();
    if (name.equals(Bindings.WILDCARD)) {
      return name;
    }
    while (!visible.add(name)) {
      name = variable.name() + "_" + renamed.merge(variable.name(), 1, Integer::sum);
    }
    bound.push(name);
    names.put(variable, name);
    return name;
  }

  String of(Variable variable) {
    return names.getOrDefault(variable, Bindings.WILDCARD);
  }

  /** Writes something, after which the variables that it has bound are out of scope again. */
  void nested(Runnable writing) {
    int outer = bound.size();
    writing.run();
    while (bound.size() > outer) {
      visible.remove(bound.pop());
    }
  }
}
