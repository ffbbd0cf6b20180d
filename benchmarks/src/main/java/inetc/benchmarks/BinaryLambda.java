package inetc.benchmarks;

import inetc.lam.syntax.Binder;
import inetc.lam.syntax.Lambda;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Writes a closed term in the binary λ-calculus, for John Tromp's {@code nf}. */
final class BinaryLambda {
  private final StringBuilder bits = new StringBuilder();
  private final List<Binder> scope = new ArrayList<>();

  private BinaryLambda() {}

  /** Each top-level definition that the term uses becomes a redex around it. */
  static String of(Lambda term) {
    List<Binder> topLevel = new ArrayList<>();
    findTopLevel(term, new HashSet<>(), topLevel);
    Lambda whole = term;
    for (int i = topLevel.size() - 1; i >= 0; i--) {
      whole = new Lambda.Let(topLevel.get(i), whole);
    }
    BinaryLambda writer = new BinaryLambda();
    writer.write(whole);
    return writer.bits.toString();
  }

  private static void findTopLevel(Lambda term, Set<Binder> seen, List<Binder> found) {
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

  private void write(Lambda term) {
    if (term instanceof Lambda.Use use) {
      bits.append("1".repeat(scope.size() - scope.lastIndexOf(use.variable()))).append('0');
    } else if (term instanceof Lambda.Application application) {
      bits.append("01");
      write(application.function());
      write(application.argument());
    } else if (term instanceof Lambda.Abstraction abstraction) {
      bits.append("00");
      scope.add(abstraction.parameter());
      write(abstraction.body());
      scope.remove(scope.size() - 1);
    } else if (term instanceof Lambda.Let let) {
      write(new Lambda.Application(new Lambda.Abstraction(let.defined(), let.body()), let.value()));
    } else if (term instanceof Lambda.Fix fix) {
      write(fix.bySelfApplication());
    } else {
      throw new IllegalArgumentException("the binary λ-calculus has no free variables: " + term);
    }
  }
}
