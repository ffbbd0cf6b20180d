package inetc.functional.lowering;

import inetc.functional.core.Expr;
import inetc.functional.core.Recursor;
import inetc.functional.core.Tag;
import inetc.functional.core.Variable;
import inetc.source.Position;
import inetc.system.Operator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lowers BNL's iterators and numerals. Each occurrence of an iterator is a subroutine of its own,
 * with its step and its base built in.
 */
final class Iterators {
  /** A larger numeral is built by a rule. */
  private static final int MAX_WRITTEN_OUT = 4;

  /** Pictures show the text of so many iterators. That of nested ones grows with the square. */
  private static final int MAX_SHOWN = 200;

  private final Lowering lowering;
  private final Set<Variable> used;
  private @Nullable Subroutine numeral;
  private int shown;

  Iterators(Lowering lowering, Set<Variable> used) {
    this.lowering = lowering;
    this.used = used;
  }

  Code iteration(Expr.Iteration iteration) {
    Position at = iteration.at();
    Variable subject = new Variable("x");
    Variable start = new Variable("acc");
    boolean accumulates = iteration.recursor() == Recursor.ACCLIST;
    Subroutine self =
        new Subroutine(lowering.owner(), accumulates ? List.of(subject, start) : List.of(subject));
    Expr base = accumulates ? new Expr.Use(start, at) : iteration.base();
    List<Code.Arm> arms = arms(iteration, self, lowering.value(base));
    arms.forEach(arm -> lowering.tags.add(arm.tag()));
    Variable value = new Variable("w");
    Expr text =
        new Expr.Iteration(
            iteration.recursor(),
            iteration.binders(),
            iteration.step(),
            base,
            new Expr.Use(subject, at),
            at);
    lowering.define(
        self,
        new Code.Let(
            value, lowering.definitions.value(subject), new Code.Switch(value, false, arms, null)),
        text);
    if (shown++ < MAX_SHOWN) {
      self.showAs(text, subject);
    }
    List<Expr> arguments =
        accumulates ? List.of(iteration.subject(), iteration.base()) : List.of(iteration.subject());
    return lowering.order.call(Code.Mode.CALL, self, lowering.operands(arguments));
  }

  private List<Code.Arm> arms(Expr.Iteration iteration, Subroutine self, Code base) {
    List<Variable> binders = iteration.binders();
    Code step = lowering.value(iteration.step());
    Variable rest = new Variable(iteration.recursor() == Recursor.ITERNAT ? "n" : "t");
    Code.Arm zero = new Code.Arm(Tag.ZERO, List.of(), base);
    Code.Arm nil = new Code.Arm(Tag.NIL, List.of(), base);
    return switch (iteration.recursor()) {
      case ITERBOOL ->
          List.of(
              new Code.Arm(Tag.TRUE, List.of(), step), new Code.Arm(Tag.FALSE, List.of(), base));
      case ITERNAT, RECNAT -> {
        Variable predecessor = binders.size() > 1 ? binders.get(1) : rest;
        Code body = recurse(binders.get(0), self, predecessor, step);
        yield List.of(zero, new Code.Arm(Tag.SUC, List.of(predecessor), body));
      }
      case ITERLIST -> {
        Code body = recurse(binders.get(1), self, rest, step);
        yield List.of(nil, new Code.Arm(Tag.CONS, List.of(binders.get(0), rest), body));
      }
      case ACCLIST -> {
        List<Code> arguments = List.of(new Code.Use(rest), lowering.operand(step));
        Code body =
            new Code.Let(
                binders.get(0),
                new Code.Use(self.parameters().get(1)),
                lowering.order.call(Code.Mode.CALL, self, arguments));
        yield List.of(nil, new Code.Arm(Tag.CONS, List.of(binders.get(1), rest), body));
      }
    };
  }

  /** The paper substitutes the recursive call for its variable, so an unused one is not made. */
  private Code recurse(Variable result, Subroutine self, Variable rest, Code step) {
    Code call = self.enter(Code.Mode.CALL, List.of(new Code.Use(rest)));
    return used.contains(result) ? lowering.order.let(result, lowering.operand(call), step) : step;
  }

  Code numeral(Expr.Numeral literal) {
    if (literal.value() > MAX_WRITTEN_OUT) {
      return unfolding(literal.at())
          .enter(Code.Mode.CALL, List.of(new Code.Literal(literal.value())));
    }
    Code code = lowering.build(Tag.ZERO, List.of());
    for (int i = 0; i < literal.value(); i++) {
      code = lowering.build(Tag.SUC, List.of(code));
    }
    return code;
  }

  /** From a machine integer to its unary numeral. */
  private Subroutine unfolding(Position at) {
    if (numeral == null) {
      Variable n = new Variable("n");
      Variable less = new Variable("m");
      Subroutine self = new Subroutine("numeral", List.of(n));
      Code rest = lowering.operand(self.enter(Code.Mode.CALL, List.of(new Code.Use(less))));
      Code successor =
          new Code.Let(
              less,
              new Code.Compute(Formulas.against(n, Operator.SUBTRACT, 1L, at)),
              lowering.build(Tag.SUC, List.of(rest)));
      Code zero = lowering.build(Tag.ZERO, List.of());
      Code body = new Code.If(Formulas.against(n, Operator.EQUAL, 0L, at), zero, successor);
      lowering.define(self, body, new Expr.Use(n, at));
      self.showAs(new Expr.Use(n, at), n);
      numeral = self;
    }
    return numeral;
  }
}
