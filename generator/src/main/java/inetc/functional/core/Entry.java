package inetc.functional.core;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A definition or the main term, as something to call from outside.
 *
 * @param definition absent for the main term
 * @param call the thing applied to all its parameters
 */
public record Entry(
    @Nullable Definition definition, Signature signature, List<Variable> parameters, Expr call) {
  /** Parameters are named as the term's outermost abstractions name them. */
  public static Entry of(@Nullable Definition definition, Expr term, Signature signature) {
    List<Variable> parameters = new ArrayList<>();
    Expr call = definition == null ? term : new Expr.Use(definition.variable(), definition.at());
    Expr rest = term.bare();
    while (parameters.size() < signature.parameters().size()) {
      String name = "x" + (parameters.size() + 1);
      if (rest instanceof Expr.Abstraction function) {
        name = function.parameter().name();
        rest = function.body().bare();
      }
      Variable parameter = new Variable(name);
      parameters.add(parameter);
      call = new Expr.Application(call, new Expr.Use(parameter, term.at()), term.at());
    }
    return new Entry(definition, signature, parameters, call);
  }

  public boolean isMainTermAsItIs() {
    return definition == null && parameters.isEmpty();
  }
}
