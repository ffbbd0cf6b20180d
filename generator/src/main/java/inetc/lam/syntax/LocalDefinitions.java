package inetc.lam.syntax;

import java.util.HashMap;
import java.util.Map;

/**
 * Reads {@code (λx. t) u} as {@code let x = u in t}, which is all that binary λ-calculus leaves of
 * a definition. No closure then has to capture a closed function.
 */
public final class LocalDefinitions {
  private final Map<Binder, Binder> defined = new HashMap<>();

  private LocalDefinitions() {}

  public static Lambda recover(Lambda term) {
    return new LocalDefinitions().rewrite(term);
  }

  private Lambda rewrite(Lambda term) {
    if (term instanceof Lambda.Use use) {
      return new Lambda.Use(defined.getOrDefault(use.variable(), use.variable()));
    } else if (term instanceof Lambda.Abstraction function) {
      return new Lambda.Abstraction(function.parameter(), rewrite(function.body()));
    } else if (term instanceof Lambda.Application call) {
      return call.function() instanceof Lambda.Abstraction function
          ? let(function.parameter(), call.argument(), function.body())
          : new Lambda.Application(rewrite(call.function()), rewrite(call.argument()));
    } else if (term instanceof Lambda.Let let) {
      return let(let.defined(), let.value(), let.body());
    }
    return term instanceof Lambda.Fix fix ? new Lambda.Fix(fix.self(), rewrite(fix.body())) : term;
  }

  private Lambda let(Binder old, Lambda value, Lambda body) {
    Binder variable = new Binder(old.name(), old.at(), rewrite(value));
    defined.put(old, variable);
    return new Lambda.Let(variable, rewrite(body));
  }
}
