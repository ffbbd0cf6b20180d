package inetc.lam.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes definitions as redexes, and recursion as self-application. */
public final class Redexes {
  private final Set<Binder> local = new HashSet<>();

  /** The top-level definitions that are used, each after those that it uses. */
  private final Map<Binder, Lambda> globals = new LinkedHashMap<>();

  private final Set<Binder> used = new HashSet<>();

  private Redexes() {}

  /** The same term with only variables, abstractions and applications. */
  public static Lambda of(Lambda term) {
    Redexes redexes = new Redexes();
    Lambda whole = redexes.expand(term);
    List<Map.Entry<Binder, Lambda>> globals = new ArrayList<>(redexes.globals.entrySet());
    Collections.reverse(globals);
    for (Map.Entry<Binder, Lambda> global : globals) {
      whole =
          new Lambda.Application(new Lambda.Abstraction(global.getKey(), whole), global.getValue());
    }
    return whole;
  }

  /** The same term, inside a {@code let} for each top-level definition that it needs. */
  public static Lambda withLets(Lambda term) {
    Redexes redexes = new Redexes();
    redexes.expand(term);
    List<Binder> globals = new ArrayList<>(redexes.globals.keySet());
    Lambda whole = term;
    for (int i = globals.size() - 1; i >= 0; i--) {
      whole = new Lambda.Let(globals.get(i), whole);
    }
    return whole;
  }

  private Lambda expand(Lambda term) {
    if (term instanceof Lambda.Use use) {
      Binder variable = use.variable();
      Lambda value = variable.definition();
      if (used.add(variable) && value != null && !local.contains(variable)) {
        globals.put(variable, expand(value));
      }
    } else if (term instanceof Lambda.Abstraction abstraction) {
      return new Lambda.Abstraction(abstraction.parameter(), expand(abstraction.body()));
    } else if (term instanceof Lambda.Application call) {
      Lambda function = expand(call.function());
      return new Lambda.Application(function, expand(call.argument()));
    } else if (term instanceof Lambda.Let let) {
      local.add(let.defined());
      Lambda body = expand(let.body());
      return used.contains(let.defined())
          ? new Lambda.Application(new Lambda.Abstraction(let.defined(), body), expand(let.value()))
          : body;
    } else if (term instanceof Lambda.Fix fix) {
      return expand(fix.bySelfApplication());
    }
    return term;
  }
}
