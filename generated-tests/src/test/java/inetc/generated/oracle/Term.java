package inetc.generated.oracle;

/** A λ-term with de Bruijn indices. This package shares no code with the compiler. */
public sealed interface Term {
  record Bound(int index) implements Term {}

  record Free(String name) implements Term {}

  record Abs(Term body) implements Term {}

  record App(Term function, Term argument) implements Term {}

  /** Replaces each bound variable, given its index and the number of binders around it here. */
  interface Rewrite {
    Term apply(int index, int depth);
  }

  default Term rewrite(int depth, Rewrite rewrite) {
    if (this instanceof Bound bound) {
      return rewrite.apply(bound.index(), depth);
    } else if (this instanceof Abs abs) {
      return new Abs(abs.body().rewrite(depth + 1, rewrite));
    } else if (this instanceof App app) {
      return new App(
          app.function().rewrite(depth, rewrite), app.argument().rewrite(depth, rewrite));
    }
    return this;
  }

  default int size() {
    if (this instanceof App app) {
      return 1 + app.function().size() + app.argument().size();
    }
    return this instanceof Abs abs ? 1 + abs.body().size() : 1;
  }
}
