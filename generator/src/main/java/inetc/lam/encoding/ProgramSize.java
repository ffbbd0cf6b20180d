package inetc.lam.encoding;

import inetc.lam.syntax.Binder;
import inetc.lam.syntax.Lambda;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Counts the nodes of some terms and, once each, of the definitions that they use. */
final class ProgramSize {
  private final Set<Binder> counted = new LinkedHashSet<>();
  private int nodes;
  private int abstractions;
  private long captures;
  private final ConstantDefinitions constants =
      new ConstantDefinitions(definition -> !(definition instanceof Lambda.Application));

  private ProgramSize() {}

  static ProgramSize of(List<Lambda> terms) {
    ProgramSize size = new ProgramSize();
    terms.forEach(size::count);
    return size;
  }

  /** In the order of their first use. */
  Set<Binder> definitions() {
    return counted;
  }

  int nodes() {
    return nodes;
  }

  int abstractions() {
    return abstractions;
  }

  /** The ports that the closures would have: for each abstraction, its free variables. */
  long captures() {
    return captures;
  }

  /** Returns the free variables of the term, without the constants. */
  private Set<Binder> count(Lambda term) {
    nodes++;
    if (term instanceof Lambda.Use use) {
      Lambda definition = use.variable().definition();
      if (definition != null && counted.add(use.variable())) {
        count(definition);
      }
      return new HashSet<>(constants.contains(use.variable()) ? Set.of() : Set.of(use.variable()));
    } else if (term instanceof Lambda.Abstraction abstraction) {
      Set<Binder> free = without(abstraction.parameter(), count(abstraction.body()));
      abstractions++;
      captures += free.size();
      return free;
    } else if (term instanceof Lambda.Application application) {
      Set<Binder> function = count(application.function());
      Set<Binder> argument = count(application.argument());
      Set<Binder> larger = function.size() < argument.size() ? argument : function;
      larger.addAll(function.size() < argument.size() ? function : argument);
      return larger;
    } else if (term instanceof Lambda.Let let) {
      return without(let.defined(), count(let.body()));
    }
    return term instanceof Lambda.Fix fix
        ? without(fix.self(), count(fix.body()))
        : new HashSet<>();
  }

  private static Set<Binder> without(Binder bound, Set<Binder> free) {
    free.remove(bound);
    return free;
  }
}
