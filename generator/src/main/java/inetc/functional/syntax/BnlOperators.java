package inetc.functional.syntax;

import static java.util.stream.Collectors.toSet;

import inetc.functional.core.BuiltIns;
import inetc.functional.core.Expr;
import inetc.functional.core.Recursor;
import inetc.functional.core.Tag;
import inetc.functional.core.Variable;
import inetc.functional.core.Variant;
import inetc.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Builds BNL's {@code suc(…)}, {@code cons(…)} and iterators from their operands. */
final class BnlOperators {
  private BnlOperators() {}

  static Expr apply(String name, List<Expr> operands, BuiltIns builtIns, Position at) {
    if (name.equals("suc") || name.equals("cons")) {
      Variant variant =
          name.equals("suc")
              ? new Variant(Tag.SUC, builtIns.nat())
              : new Variant(Tag.CONS, builtIns.list());
      Counts.expect(name, variant.tag().arity(), "operand", operands.size(), at);
      return new Expr.Construction(variant, operands, at);
    }
    Counts.expect(name, 3, "operand", operands.size(), at);
    Recursor recursor = Recursor.valueOf(name.toUpperCase(Locale.ROOT));
    List<Variable> binders = new ArrayList<>();
    Expr step = operands.get(0);
    for (String usual : recursor.binders()) {
      if (step instanceof Expr.Abstraction written && written.annotation() == null) {
        binders.add(written.parameter());
        step = written.body();
      } else {
        // Any function may be the step: f stands for \h r. f h r.
        Variable binder = new Variable(unused(usual, step));
        binders.add(binder);
        step = new Expr.Application(step, new Expr.Use(binder, step.at()), step.at());
      }
    }
    return new Expr.Iteration(recursor, binders, step, operands.get(1), operands.get(2), at);
  }

  /** The step may be printed, and the new binder must then capture nothing. */
  private static String unused(String wanted, Expr step) {
    Set<String> used = step.uses().map(Variable::name).collect(toSet());
    String name = wanted;
    while (used.contains(name)) {
      name += "'";
    }
    return name;
  }
}
