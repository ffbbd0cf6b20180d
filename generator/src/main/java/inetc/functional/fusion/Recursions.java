package inetc.functional.fusion;

import inetc.functional.core.BuiltIns;
import inetc.functional.core.CasePattern;
import inetc.functional.core.Definition;
import inetc.functional.core.Expr;
import inetc.functional.core.Recursor;
import inetc.functional.core.Tag;
import inetc.functional.core.Variable;
import inetc.functional.core.Variant;
import inetc.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes BLR's {@code rec} and BNL's iterators as definitions that name themselves. */
record Recursions(Fusion fusion, BuiltIns builtIns) {
  /** Null if the definition is neither. */
  @Nullable Expr of(Definition definition) {
    Expr value = definition.value().bare();
    Expr self = new Expr.Use(definition.variable(), definition.at());
    Rewriter copier = new Rewriter(fusion, Calls.copying(fusion));
    if (value instanceof Expr.Let let && let.isFixpoint()) {
      Definition function = let.group().members().get(0);
      copier.substitute(function.variable(), self);
      return KnownFunction.arity(function.value()) > 0 ? copier.rewrite(function.value()) : null;
    }
    List<Variable> parameters = new ArrayList<>();
    for (; value instanceof Expr.Abstraction function; value = function.body().bare()) {
      parameters.add(function.parameter());
    }
    if (!(value instanceof Expr.Iteration loop)
        || (loop.recursor() != Recursor.ITERLIST && loop.recursor() != Recursor.ITERNAT)
        || !(loop.subject().bare() instanceof Expr.Use subject)
        || !parameters.contains(subject.variable())
        || loop.uses().filter(use -> use == subject.variable()).count() > 1
        || Applied.size(loop, KnownFunction.MAX_SIZE) > KnownFunction.MAX_SIZE) {
      return null;
    }
    Position at = loop.at();
    Variable rest = new Variable("t");
    boolean list = loop.recursor() == Recursor.ITERLIST;
    List<CasePattern> fields =
        (list ? Stream.of(loop.binders().get(0), rest) : Stream.of(rest))
            .<CasePattern>map(v -> new CasePattern.Any(v, at))
            .toList();
    Expr again =
        Expr.application(
            self,
            parameters.stream()
                .map(v -> new Expr.Use(v == subject.variable() ? rest : v, at))
                .toList());
    Expr step =
        Calls.copying(fusion).sink(loop.binders().get(list ? 1 : 0), again, branches(loop.step()));
    Variant empty = list ? builtIns.nil() : new Variant(Tag.ZERO, builtIns.nat());
    Variant more = list ? builtIns.cons() : new Variant(Tag.SUC, builtIns.nat());
    List<Expr.Clause> clauses =
        List.of(
            new Expr.Clause(new CasePattern.Constructed(empty, List.of(), at), loop.base()),
            new Expr.Clause(new CasePattern.Constructed(more, fields, at), step));
    return copier.rewrite(Expr.abstraction(parameters, new Expr.Match(subject, clauses, at), at));
  }

  private Expr branches(Expr term) {
    return term.bare() instanceof Expr.Iteration test && test.recursor() == Recursor.ITERBOOL
        ? Expr.conditional(
            test.subject(), branches(test.step()), branches(test.base()), builtIns, test.at())
        : term;
  }
}
