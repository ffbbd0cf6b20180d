package inetc.lam.fixed;

import inetc.lam.fixed.Variables.Bound;
import org.jspecify.annotations.Nullable;

/** A term in which each part knows its free variables. */
sealed interface Scoped {
  Variables free();

  /** {@code distance} counts the abstractions between it and its binder. */
  record Use(Bound variable, int distance, Variables free) implements Scoped {}

  /** A variable that nothing binds. */
  record Name(String text) implements Scoped {
    @Override
    public Variables free() {
      return Variables.NONE;
    }
  }

  /** A closed definition, by its place in {@link Scoping#constants}. */
  record Constant(int index) implements Scoped {
    @Override
    public Variables free() {
      return Variables.NONE;
    }
  }

  /** If there is a {@code self}, it stands for this function. */
  record Abstraction(@Nullable Bound self, Bound parameter, Scoped body, Variables free)
      implements Scoped {}

  /** {@code function argument} */
  record Application(Scoped function, Scoped argument, Variables free) implements Scoped {}

  /** A definition that its body uses. */
  record Let(Bound variable, Scoped value, Scoped body, Variables free) implements Scoped {}
}
