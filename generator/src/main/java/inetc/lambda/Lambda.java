package inetc.lambda;

import java.util.Objects;

/** A λ-term whose names are resolved. */
public sealed interface Lambda {
  /** A parameter or a defined name. A definition that no {@link Let} binds is a top-level one. */
  record Use(Variable variable) implements Lambda {}

  /** A name that nothing binds. */
  record Free(String name) implements Lambda {}

  /** {@code λparameter. body} */
  record Abstraction(Variable parameter, Lambda body) implements Lambda {}

  /** {@code function argument} */
  record Application(Lambda function, Lambda argument) implements Lambda {}

  /** The scope of a local definition. */
  record Let(Variable defined, Lambda body) implements Lambda {
    public Lambda value() {
      return Objects.requireNonNull(defined.definition());
    }
  }

  /** A recursive definition: {@code body}, in which {@code self} stands for this term. */
  record Fix(Variable self, Lambda body) implements Lambda {
    /** The same without recursion: {@code (λx. x x) (λx. (λself. body) (x x))}. */
    public Lambda bySelfApplication() {
      Variable x = new Variable("x", self.at());
      Variable y = new Variable("x", self.at());
      Lambda unrolled = new Application(new Abstraction(self, body), twice(y));
      return new Application(new Abstraction(x, twice(x)), new Abstraction(y, unrolled));
    }

    private static Lambda twice(Variable x) {
      return new Application(new Use(x), new Use(x));
    }
  }
}
