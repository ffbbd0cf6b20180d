package inetc.lam.encoding;

import inetc.lam.syntax.Binder;
import inetc.lam.syntax.Lambda;
import inetc.lam.syntax.Lambda.Abstraction;
import inetc.lam.syntax.Lambda.Application;
import inetc.lam.syntax.Lambda.Fix;
import inetc.lam.syntax.Lambda.Let;
import inetc.lam.syntax.Lambda.Use;
import inetc.source.Position;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes a top-level definition of each closed call that an abstraction would make again whenever it
 * is applied. Call-by-need then makes it once, but keeps its value for as long as the abstraction
 * lives.
 */
// A part in which nothing changes is returned as it is.
@SuppressWarnings("ReferenceEquality")
final class Hoisting {
  private static final int CLOSED = Integer.MAX_VALUE;

  private final Map<Binder, Integer> uses = new HashMap<>();

  /** The parameters and local definitions, each with the number of binders around it. */
  private final Map<Binder, Integer> levels = new HashMap<>();

  private final Set<Lambda> closedCalls = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<Binder, Binder> rewritten = new HashMap<>();

  private Hoisting() {}

  /** Empty if there is no such call. */
  static Optional<Lambda> of(Lambda term) {
    Hoisting hoisting = new Hoisting();
    hoisting.survey(term, 0);
    // A run applies the term once, if only to read it back.
    Lambda hoisted = hoisting.rewrite(term, null, Integer.MAX_VALUE / 2);
    return hoisted == term ? Optional.empty() : Optional.of(hoisted);
  }

  /** Returns the least level of the term's variables, which is at least its own if it is closed. */
  private int survey(Lambda term, int level) {
    if (term instanceof Use use) {
      Lambda definition = use.variable().definition();
      Integer bound = levels.get(use.variable());
      if (uses.merge(use.variable(), 1, Integer::sum) == 1 && bound == null && definition != null) {
        survey(definition, 0);
      }
      return bound == null ? CLOSED : bound;
    } else if (term instanceof Application call) {
      int least = Math.min(survey(call.function(), level), survey(call.argument(), level));
      if (least >= level) {
        closedCalls.add(call);
      }
      return least;
    } else if (term instanceof Abstraction abstraction) {
      return surveyScope(abstraction.parameter(), abstraction.body(), level);
    } else if (term instanceof Fix fix) {
      return surveyScope(fix.self(), fix.body(), level);
    } else if (term instanceof Let let) {
      return Math.min(survey(let.value(), level), surveyScope(let.defined(), let.body(), level));
    }
    return CLOSED;
  }

  private int surveyScope(Binder variable, Lambda body, int level) {
    levels.put(variable, level);
    return survey(body, level + 1);
  }

  /**
   * Rewrites a term that is applied to so many arguments. {@code repeated} is the place of an
   * abstraction around it that may be applied more than once.
   */
  private Lambda rewrite(Lambda term, @Nullable Position repeated, int arguments) {
    if (term instanceof Use use) {
      Binder variable = use.variable();
      boolean once = repeated == null && uses.getOrDefault(variable, 0) == 1;
      Binder now = rewrite(variable, null, once ? arguments : 0);
      return now == variable ? term : new Use(now);
    } else if (term instanceof Application call) {
      if (repeated != null && closedCalls.contains(call) && missing(call) <= 0) {
        return new Use(new Binder("hoisted", repeated, rewrite(call, null, 0)));
      }
      Lambda function = rewrite(call.function(), repeated, arguments + 1);
      Lambda argument = rewrite(call.argument(), repeated, 0);
      return function == call.function() && argument == call.argument()
          ? term
          : new Application(function, argument);
    } else if (term instanceof Abstraction abstraction) {
      Binder parameter = abstraction.parameter();
      Lambda body =
          arguments > 0
              ? rewrite(abstraction.body(), repeated, arguments - 1)
              : rewrite(abstraction.body(), parameter.at(), 0);
      return body == abstraction.body() ? term : new Abstraction(parameter, body);
    } else if (term instanceof Fix fix) {
      Lambda body = rewrite(fix.body(), repeated, 0);
      return body == fix.body() ? term : new Fix(fix.self(), body);
    } else if (term instanceof Let let && uses.containsKey(let.defined())) {
      Binder defined = rewrite(let.defined(), repeated, 0);
      Lambda body = rewrite(let.body(), repeated, arguments);
      return defined == let.defined() && body == let.body() ? term : new Let(defined, body);
    } else if (term instanceof Let let) {
      Lambda body = rewrite(let.body(), repeated, arguments);
      return body == let.body() ? term : body;
    }
    return term;
  }

  private Binder rewrite(Binder variable, @Nullable Position repeated, int arguments) {
    Lambda definition = variable.definition();
    Binder now = definition == null ? variable : rewritten.get(variable);
    if (now == null) {
      Lambda value = rewrite(Objects.requireNonNull(definition), repeated, arguments);
      now = value == definition ? variable : new Binder(variable.name(), variable.at(), value);
      rewritten.put(variable, now);
    }
    return now;
  }

  /** How many more arguments a term only holds, as far as its text shows. */
  private static int missing(Lambda term) {
    if (term instanceof Application call) {
      return missing(call.function()) - 1;
    } else if (term instanceof Abstraction abstraction) {
      return 1 + (abstraction.body() instanceof Abstraction inner ? missing(inner) : 0);
    } else if (term instanceof Fix fix) {
      return missing(fix.body());
    } else if (term instanceof Lambda.Free) {
      return Integer.MAX_VALUE;
    }
    Lambda definition = term instanceof Use use ? use.variable().definition() : null;
    return definition == null ? 0 : Math.max(0, missing(definition));
  }
}
