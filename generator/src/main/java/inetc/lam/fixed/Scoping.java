package inetc.lam.fixed;

import inetc.lam.encoding.Encoding;
import inetc.lam.fixed.Variables.Bound;
import inetc.lam.syntax.Binder;
import inetc.lam.syntax.Lambda;
import inetc.lam.syntax.Redexes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the free variables of a term's parts, and treats its definitions as an encoding does. */
final class Scoping {
  /** The closed definitions that are no variables, each after those that it uses. */
  final List<Scoped> constants = new ArrayList<>();

  final Scoped term;

  private final Encoding encoding;

  private final Map<Binder, Bound> variables = new HashMap<>();
  private final Map<Binder, Scoped.Constant> known = new HashMap<>();

  Scoping(Lambda whole, Encoding encoding) {
    this.encoding = encoding;
    this.term = scope(Redexes.withLets(whole), 0, 0);
  }

  private Scoped scope(Lambda part, int level, int depth) {
    if (part instanceof Lambda.Free free) {
      return new Scoped.Name(free.name());
    } else if (part instanceof Lambda.Use use) {
      Scoped constant = known.get(use.variable());
      if (constant != null) {
        return constant;
      }
      Bound variable = Objects.requireNonNull(variables.get(use.variable()));
      int distance = variable.depth() < 0 ? 0 : depth - variable.depth();
      return new Scoped.Use(variable, distance, Variables.NONE.with(variable));
    } else if (part instanceof Lambda.Abstraction abstraction) {
      return function(null, abstraction, level, depth);
    } else if (part instanceof Lambda.Application call) {
      Scoped function = scope(call.function(), level, depth);
      return apply(function, scope(call.argument(), level, depth));
    } else if (part instanceof Lambda.Let let) {
      Lambda value = encoding == Encoding.ABSTRACT ? let.defined().compact() : let.value();
      return let(let.defined(), value, let.body(), level, depth);
    }
    Lambda.Fix fix = (Lambda.Fix) part;
    return encoding == Encoding.NEED && fix.body() instanceof Lambda.Abstraction function
        ? function(bind(fix.self(), level, depth), function, level + 1, depth)
        : scope(fix.bySelfApplication(), level, depth);
  }

  private Bound bind(Binder binder, int level, int depth) {
    Bound variable = new Bound(level, depth);
    variables.put(binder, variable);
    return variable;
  }

  private Scoped function(@Nullable Bound self, Lambda.Abstraction function, int level, int depth) {
    Bound parameter = bind(function.parameter(), level, depth + 1);
    Scoped body = scope(function.body(), level + 1, depth + 1);
    Variables free = body.free().without(parameter);
    return new Scoped.Abstraction(self, parameter, body, self == null ? free : free.without(self));
  }

  private static Scoped apply(Scoped function, Scoped argument) {
    return new Scoped.Application(function, argument, function.free().union(argument.free()));
  }

  private Scoped let(Binder name, Lambda definition, Lambda scope, int level, int depth) {
    Scoped value = scope(definition, level, depth);
    if (value instanceof Scoped.Constant alias) {
      known.put(name, alias);
      return scope(scope, level, depth);
    } else if (value.free().isEmpty() && isConstant(value)) {
      known.put(name, new Scoped.Constant(constants.size()));
      constants.add(value);
      return scope(scope, level, depth);
    }
    Bound variable = bind(name, level, value.free().hasScope() ? depth : -1);
    Scoped body = scope(scope, level + 1, depth);
    if (!body.free().startsWith(variable)) {
      return body;
    }
    Variables outer = body.free().rest();
    return List.of(Encoding.NEED, Encoding.OPTIMAL, Encoding.ABSTRACT).contains(encoding)
        ? new Scoped.Let(variable, value, body, outer.union(value.free()))
        : apply(new Scoped.Abstraction(null, variable, body, outer), value);
  }

  /** Whether the encoding writes a closed definition anew wherever it is used. */
  private boolean isConstant(Scoped value) {
    return switch (encoding) {
      case AUTO, NEED, CLOSED -> value instanceof Scoped.Abstraction;
      case ABSTRACT, MLC -> true;
      case OPTIMAL, STANDARD -> false;
    };
  }
}
