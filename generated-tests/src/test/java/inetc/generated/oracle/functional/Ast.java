package inetc.generated.oracle.functional;

import java.util.List;
import java.util.stream.Stream;

/** A term of any of the four languages. */
sealed interface Ast {
  record Var(String name) implements Ast {}

  record Lam(String parameter, Ast body) implements Ast {}

  record App(Ast function, Ast argument) implements Ast {}

  /** In a pattern too, as are {@link Var} and {@link Num}. */
  record Con(String name, List<Ast> fields) implements Ast {}

  record Num(long value) implements Ast {}

  /** A {@code String}, a {@code Double}, or an {@code Integer} for a character. */
  record Lit(Object value) implements Ast {}

  /** {@code show}, {@code length} or {@code -}. */
  record Call(String function, Ast argument) implements Ast {}

  /** The body of a clause, which is passed over unless the condition holds. */
  record When(Ast condition, Ast body) implements Ast {}

  record Op(String operator, Ast left, Ast right) implements Ast {}

  record Case(Ast subject, List<Ast> patterns, List<Ast> bodies) implements Ast {}

  record Let(String name, Ast value, Ast body) implements Ast {}

  record Letrec(List<String> names, List<Ast> values, Ast body) implements Ast {}

  record Rec(String self, Ast body) implements Ast {}

  record Iter(String operator, List<String> binders, Ast step, Ast base, Ast subject)
      implements Ast {}

  static Ast con(String name, Ast... fields) {
    return new Con(name, List.of(fields));
  }

  static Ast app(Ast function, Ast... arguments) {
    return Stream.of(arguments).reduce(function, App::new);
  }

  static Ast ifThen(Ast condition, Ast then, Ast otherwise) {
    return new Case(condition, List.of(con("True"), con("False")), List.of(then, otherwise));
  }
}
