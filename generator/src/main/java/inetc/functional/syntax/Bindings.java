package inetc.functional.syntax;

import inetc.functional.core.CasePattern;
import inetc.functional.core.Expr;
import inetc.functional.core.Variable;
import inetc.source.Position;
import inetc.source.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The variables that names stand for at the place that is being read. */
final class Bindings {
  static final String WILDCARD = "_";

  private record Shadowed(String name, @Nullable Variable variable) {}

  private final Map<String, Variable> visible = new LinkedHashMap<>();
  private final Deque<Shadowed> shadowed = new ArrayDeque<>();

  Variable bind(String name) {
    return bind(name, new Variable(name));
  }

  /** Gives a name to a variable that may have another. */
  Variable bind(String name, Variable variable) {
    shadowed.push(new Shadowed(name, visible.put(name, variable)));
    return variable;
  }

  /** Binds one of several names that must differ, and adds it to those {@code taken}. */
  Variable bindOnce(String name, Set<String> taken, String where, Position at) {
    take(name, taken, where, at);
    return bind(name);
  }

  static void take(String name, Set<String> taken, String where, Position at) {
    if (!name.equals(WILDCARD) && !taken.add(name)) {
      throw at.reject("'" + name + "' is bound twice " + where);
    }
  }

  /** A variable in a pattern, or {@code _}. */
  CasePattern pattern(String name, Set<String> taken, Position at) {
    return new CasePattern.Any(
        name.equals(WILDCARD) ? null : bindOnce(name, taken, "in this pattern", at), at);
  }

  /** Reads something, after which the names that it has bound are out of scope again. */
  <T> T nested(Supplier<T> reading) {
    int outer = shadowed.size();
    T result = reading.get();
    while (shadowed.size() > outer) {
      Shadowed entry = shadowed.pop();
      visible.compute(entry.name(), (name, inner) -> entry.variable());
    }
    return result;
  }

  @Nullable Variable find(String name) {
    return name.equals(WILDCARD) ? null : visible.get(name);
  }

  Set<String> names() {
    return visible.keySet();
  }

  /** {@code words} gives what else may be written here, for a suggestion. */
  Expr.Use use(String name, Supplier<List<String>> words, Position at) {
    Variable variable = find(name);
    if (variable == null) {
      List<String> candidates = new ArrayList<>(visible.keySet());
      candidates.remove(WILDCARD);
      Collections.reverse(candidates);
      candidates.addAll(words.get());
      throw at.reject("unknown name '" + name + "'" + Spelling.hint(name, candidates));
    }
    return new Expr.Use(variable, at);
  }
}
