package inetc.lam.syntax;

import java.util.Objects;

/** A λ-term whose names are resolved. */
public sealed interface Lambda {
  /** A parameter or a defined name. A definition that no {@link Let} binds is a top-level one. */
  record Use(Binder variable) implements Lambda {}

  /** A name that nothing binds. */
  record Free(String name) implements Lambda {}

  /** {@code λparameter. body} */
  record Abstraction(Binder parameter, Lambda body) implements Lambda {}

  /** {@code function argument} */
  record Application(Lambda function, Lambda argument) implements Lambda {}

  /** The scope of a local definition. */
  record Let(Binder defined, Lambda body) implements Lambda {
    public Lambda value() {
      return Objects.requireNonNull(defined.definition());
    }
  }

  /** A recursive definition: {@code body}, in which {@code self} stands for this term. */
  record Fix(Binder self, Lambda body) implements Lambda {
    /** The same without recursion: {@code (λx. x x) (λx. (λself. body) (x x))}. */
    public Lambda bySelfApplication() {
      Binder x = new Binder("x", self.at());
      Binder y = new Binder("x", self.at());
      Lambda unrolled = new Application(new Abstraction(self, body), twice(y));
      return new Application(new Abstraction(x, twice(x)), new Abstraction(y, unrolled));
    }

    private static Lambda twice(Binder x) {
      return new Application(new Use(x), new Use(x));
    }
  }
}
