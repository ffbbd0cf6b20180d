package inetc.lam.encoding;

import inetc.lam.syntax.Binder;
import inetc.lam.syntax.Lambda;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds the definitions that an encoding can write anew wherever they are used, with no wire to
 * them: those of an eligible shape that depend on nothing but other such definitions.
 */
final class ConstantDefinitions {
  private final Predicate<Lambda> eligible;
  private final Map<Binder, Boolean> known = new HashMap<>();

  ConstantDefinitions(Predicate<Lambda> eligible) {
    this.eligible = eligible;
  }

  /** Declares a variable constant: the name by which a constant refers to itself. */
  void add(Binder self) {
    known.put(self, true);
  }

  boolean contains(Binder variable) {
    Boolean constant = known.get(variable);
    if (constant == null) {
      Lambda value = variable.definition();
      constant = value != null && eligible.test(value) && isClosed(value, new HashSet<>());
      known.put(variable, constant);
    }
    return constant;
  }

  private boolean isClosed(Lambda term, Set<Binder> inner) {
    if (term instanceof Lambda.Use use) {
      return inner.contains(use.variable()) || contains(use.variable());
    } else if (term instanceof Lambda.Application application) {
      return isClosed(application.function(), inner) && isClosed(application.argument(), inner);
    } else if (term instanceof Lambda.Abstraction abstraction) {
      inner.add(abstraction.parameter());
      return isClosed(abstraction.body(), inner);
    } else if (term instanceof Lambda.Fix fix) {
      inner.add(fix.self());
      return isClosed(fix.body(), inner);
    } else if (term instanceof Lambda.Let let) {
      inner.add(let.defined());
      return isClosed(let.value(), inner) && isClosed(let.body(), inner);
    }
    return true;
  }
}
