package inetc.functional.lowering;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import inetc.functional.core.Expr;
import inetc.functional.core.Language;
import inetc.functional.core.Program;
import inetc.functional.core.Scalar;
import inetc.functional.core.Tag;
import inetc.functional.core.Variable;
import inetc.functional.matching.Decisions;
import inetc.source.Position;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns the terms of one program into {@link Code}. */
final class Lowering {
  final Language language;
  final Decisions decisions;
  final Strategy strategy;
  final Sequence order;
  final Definitions definitions;

  /** In the order in which they were completed, which mostly puts callees first. */
  final List<Subroutine> subroutines = new ArrayList<>();

  final Set<Tag> tags = new LinkedHashSet<>();

  private final boolean quoted;
  private final Iterators iterators;
  private final Position at;
  private @Nullable Subroutine application;

  /** The definition that is being lowered, which its agents are named after. */
  private String owner = "";

  Lowering(Program program, Decisions decisions, Strategy strategy, boolean quoted) {
    this.decisions = decisions;
    this.language = program.language();
    this.strategy = strategy;
    this.order = new Sequence(strategy);
    this.quoted = quoted;
    this.at = program.at();
    this.definitions = new Definitions(this, quoted);
    this.iterators = new Iterators(this, program.roots().flatMap(Expr::uses).collect(toSet()));
  }

  /** Code that evaluates a term to weak head normal form. */
  Code value(Expr annotated) {
    Expr term = annotated.bare();
    if (term instanceof Expr.Use use) {
      return definitions.value(use.variable());
    } else if (term instanceof Expr.Abstraction function) {
      return new Code.Closure(function.parameter(), value(function.body()), quote(function));
    } else if (term instanceof Expr.Application applied) {
      return application(applied);
    } else if (term instanceof Expr.Construction construction) {
      return build(construction.variant().tag(), operands(construction.fields()));
    } else if (term instanceof Expr.Match match) {
      return Matches.lower(match, this);
    } else if (term instanceof Expr.Let let) {
      return definitions.local(let).apply(value(let.body()));
    } else if (term instanceof Expr.Fix fix) {
      return fixpoint(fix);
    } else if (term instanceof Expr.Failure failure) {
      return Formulas.fail(failure, this);
    } else if (term instanceof Expr.Iteration iteration) {
      return iterators.iteration(iteration);
    } else if (term instanceof Expr.Numeral numeral) {
      return iterators.numeral(numeral);
    }
    Expr.Computation operation = Formulas.of(term);
    if (operation != null) {
      return operation.primitive().result() == null
          ? Formulas.branch(
              operation, build(Tag.TRUE, List.of()), build(Tag.FALSE, List.of()), this)
          : Formulas.compute(operation, this);
    }
    Object literal = ((Expr.Literal) term).value();
    uses(Scalar.ofValue(literal));
    return new Code.Literal(literal);
  }

  void uses(Scalar type) {
    tags.add(type.tag());
  }

  /** What is passed or stored for something that {@code value} evaluates. */
  Code operand(Code value) {
    return strategy.isLazy() ? Sequence.suspend(value, this::pendingApplication) : value;
  }

  List<Code> operands(List<Expr> terms) {
    List<Code> operands = new ArrayList<>();
    terms.forEach(term -> operands.add(operand(value(term))));
    return operands;
  }

  Code build(Tag tag, List<Code> fields) {
    tags.add(tag);
    return order.combine(fields, named -> new Code.Build(tag, named));
  }

  private Code application(Expr.Application outermost) {
    List<Expr> written = new ArrayList<>();
    Expr head = outermost;
    while (head instanceof Expr.Application applied) {
      written.add(applied.argument());
      head = applied.function().bare();
    }
    Collections.reverse(written);
    Subroutine known = definitions.function(head, owner);
    Code code = known == null ? value(head) : null;
    List<Code> arguments = operands(written);
    int taken = known == null ? 0 : Math.min(known.parameters().size(), arguments.size());
    if (known != null) {
      Code.Mode mode = taken < known.parameters().size() ? Code.Mode.PARTIAL : Code.Mode.CALL;
      code = order.call(mode, known, arguments.subList(0, taken));
    }
    for (Code argument : arguments.subList(taken, arguments.size())) {
      code = apply(requireNonNull(code), argument);
    }
    return requireNonNull(code);
  }

  private Code apply(Code function, Code argument) {
    return order.combine(
        List.of(function, argument), two -> new Code.Apply(two.get(0), two.get(1)));
  }

  /** {@code fix t} is {@code t (fix t)}, whose argument is suspended under every strategy. */
  private Code fixpoint(Expr.Fix fix) {
    Variable function = new Variable("f");
    Subroutine self = new Subroutine(owner + "Fix", List.of(function));
    Code again = self.enter(Code.Mode.SUSPEND, List.of(new Code.Use(function)));
    Code argument = strategy.isLazy() ? again : build(Tag.LAZY, List.of(again));
    define(self, apply(definitions.value(function), argument), null);
    return order.call(Code.Mode.CALL, self, operands(List.of(fix.function())));
  }

  /** The papers' syntactic agent for application. */
  private Subroutine pendingApplication() {
    if (application == null) {
      Variable function = new Variable("function");
      Variable argument = new Variable("argument");
      Expr text = new Expr.Application(new Expr.Use(function, at), new Expr.Use(argument, at), at);
      application = new Subroutine("App", List.of(function, argument));
      define(application, apply(definitions.value(function), new Code.Use(argument)), text);
    }
    return application;
  }

  /** {@code text} is what a suspended call stands for. */
  void define(Subroutine subroutine, Code body, @Nullable Expr text) {
    subroutine.define(body, text == null ? null : quote(text));
    subroutines.add(subroutine);
  }

  private @Nullable Quotation quote(Expr term) {
    return quoted ? Quotation.of(term) : null;
  }

  String owner() {
    return owner;
  }

  <T> T within(String definition, Supplier<T> lowering) {
    String outer = owner;
    owner = definition;
    T result = lowering.get();
    owner = outer;
    return result;
  }
}
