package inetc.generated.oracle;

import inetc.generated.oracle.Term.Abs;
import inetc.generated.oracle.Term.App;
import inetc.generated.oracle.Term.Bound;
import java.util.Optional;
import java.util.function.Function;

/** Normal-order reduction by substitution, straight from the definition. */
public final class Normaliser {
  private static final int MAX_STEPS = 400;
  private static final int MAX_SIZE = 1500;

  private static final class GaveUp extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private int steps;
  private int nodes;

  private Normaliser() {}

  /** Empty if the term takes too long or grows too large. */
  public static Optional<Term> normalForm(Term term) {
    return attempt(normaliser -> normaliser.normalise(term));
  }

  /** By call-by-name; empty if the term takes too long or grows too large. */
  public static Optional<Term> weakHeadForm(Term term) {
    return attempt(normaliser -> normaliser.weakHead(term));
  }

  public static Term eta(Term term) {
    if (term instanceof App app) {
      return new App(eta(app.function()), eta(app.argument()));
    } else if (!(term instanceof Abs abs)) {
      return term;
    } else if (eta(abs.body()) instanceof App app) {
      // Shifting down and up again changes a term just if it uses the innermost variable.
      Term lowered = substitute(app.function(), new Term.Free("?"));
      boolean unused = shift(lowered, 1).equals(app.function());
      return unused && app.argument().equals(new Bound(0)) ? lowered : new Abs(app);
    } else {
      return new Abs(eta(abs.body()));
    }
  }

  private static Optional<Term> attempt(Function<Normaliser, Term> reduction) {
    try {
      return Optional.of(reduction.apply(new Normaliser()));
    } catch (GaveUp e) {
      return Optional.empty();
    }
  }

  private Term normalise(Term term) {
    Term head = weakHead(term);
    if (++nodes > MAX_SIZE) {
      throw new GaveUp();
    } else if (head instanceof Abs abs) {
      return new Abs(normalise(abs.body()));
    }
    return head instanceof App app
        ? new App(normalise(app.function()), normalise(app.argument()))
        : head;
  }

  private Term weakHead(Term start) {
    Term term = start;
    while (term instanceof App app) {
      Term function = weakHead(app.function());
      if (!(function instanceof Abs abs)) {
        return new App(function, app.argument());
      }
      term = substitute(abs.body(), app.argument());
      if (++steps > MAX_STEPS || term.size() > MAX_SIZE) {
        throw new GaveUp();
      }
    }
    return term;
  }

  private static Term substitute(Term body, Term argument) {
    return body.rewrite(
        0,
        (index, depth) ->
            index == depth ? shift(argument, depth) : new Bound(index > depth ? index - 1 : index));
  }

  private static Term shift(Term term, int by) {
    return term.rewrite(0, (index, depth) -> new Bound(index >= depth ? index + by : index));
  }
}
