package inetc.functional.syntax;

import inetc.functional.core.Expr;
import inetc.functional.core.Primitive;
import inetc.source.Position;
import java.util.List;
import java.util.function.Function;

/** Builds {@code @name t u}, as the prelude and ρ write an operation on attributes. */
final class Primitives {
  static final String ERROR = "@error";

  private Primitives() {}

  static int arity(String word, Position at) {
    return word.equals(ERROR) ? 1 : named(word, at).operands().size();
  }

  /** With too few operands it is a function of the rest. */
  static Expr apply(String word, List<Expr> operands, Position at) {
    Function<List<Expr>, Expr> make =
        all ->
            word.equals(ERROR)
                ? new Expr.Failure(all.get(0), at)
                : new Expr.Computation(named(word, at), all, at);
    return operands.size() == arity(word, at)
        ? make.apply(operands)
        : Expr.application(Expr.expanded(arity(word, at), make, at), operands);
  }

  private static Primitive named(String word, Position at) {
    return Primitive.named(word.substring(1))
        .orElseThrow(() -> at.reject("unknown primitive '" + word + "'"));
  }
}
