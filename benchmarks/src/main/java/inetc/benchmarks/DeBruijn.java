package inetc.benchmarks;

import inetc.lam.syntax.Binder;
import inetc.lam.syntax.Lambda;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The terms that {@link ClosureEvaluator} runs. */
sealed interface DeBruijn {
  record Var(int index) implements DeBruijn {}

  record Free(String name) implements DeBruijn {}

  record Abs(DeBruijn body) implements DeBruijn {}

  record App(DeBruijn function, DeBruijn argument) implements DeBruijn {}

  /** Binds index 0 in both the value and the body. */
  record Let(DeBruijn value, DeBruijn body) implements DeBruijn {}

  /** The term, inside the top-level definitions that it uses. */
  static DeBruijn of(Lambda term) {
    Set<Binder> topLevel = new LinkedHashSet<>();
    findTopLevel(term, new LinkedHashSet<>(), topLevel);
    Lambda whole = term;
    List<Binder> inOrder = new ArrayList<>(topLevel);
    for (int i = inOrder.size() - 1; i >= 0; i--) {
      whole = new Lambda.Let(inOrder.get(i), whole);
    }
    return convert(whole, new ArrayList<>());
  }

  private static void findTopLevel(Lambda term, Set<Binder> seen, Set<Binder> found) {
    if (term instanceof Lambda.Use use) {
      Lambda definition = use.variable().definition();
      if (definition != null && seen.add(use.variable())) {
        findTopLevel(definition, seen, found);
        found.add(use.variable());
      }
    } else if (term instanceof Lambda.Application application) {
      findTopLevel(application.function(), seen, found);
      findTopLevel(application.argument(), seen, found);
    } else if (term instanceof Lambda.Abstraction abstraction) {
      findTopLevel(abstraction.body(), seen, found);
    } else if (term instanceof Lambda.Fix fix) {
      findTopLevel(fix.body(), seen, found);
    } else if (term instanceof Lambda.Let let) {
      seen.add(let.defined());
      findTopLevel(let.value(), seen, found);
      findTopLevel(let.body(), seen, found);
    }
  }

  private static DeBruijn convert(Lambda term, List<Binder> scope) {
    if (term instanceof Lambda.Use use) {
      return new Var(scope.size() - 1 - scope.lastIndexOf(use.variable()));
    } else if (term instanceof Lambda.Application application) {
      return new App(
          convert(application.function(), scope), convert(application.argument(), scope));
    } else if (term instanceof Lambda.Abstraction abstraction) {
      return new Abs(under(abstraction.parameter(), abstraction.body(), scope));
    } else if (term instanceof Lambda.Let let) {
      DeBruijn value =
          let.value() instanceof Lambda.Fix fix
              ? under(fix.self(), fix.body(), scope)
              : under(let.defined(), let.value(), scope);
      return new Let(value, under(let.defined(), let.body(), scope));
    }
    return new Free(((Lambda.Free) term).name());
  }

  private static DeBruijn under(Binder variable, Lambda body, List<Binder> scope) {
    scope.add(variable);
    DeBruijn converted = convert(body, scope);
    scope.remove(scope.size() - 1);
    return converted;
  }
}
