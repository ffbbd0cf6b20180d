package inetc.functional.syntax;

import inetc.functional.core.CasePattern;
import inetc.functional.core.Expr;
import inetc.functional.core.Variable;
import inetc.functional.grammar.FunParser.AbstractionContext;
import inetc.functional.grammar.FunParser.ClauseContext;
import inetc.functional.grammar.FunParser.EquationContext;
import inetc.functional.grammar.FunParser.PatternAtomContext;
import inetc.functional.grammar.FunParser.TermContext;
import inetc.functional.grammar.FunParser.TypeContext;
import inetc.source.Position;
import inetc.source.Source;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Reads what has patterns and guards in {@code .fun}: equations, abstractions and clauses. */
record FunClauses(Source source, Declarations declarations, Bindings scope, FunTerms terms) {
  /** Parameters, and a body: one term, or a guard and a term several times. */
  private record Row(
      List<PatternAtomContext> parameters, @Nullable TypeContext result, List<TermContext> body) {}

  Expr.Clause clause(ClauseContext clause) {
    return scope.nested(
        () -> new Expr.Clause(patterns().pattern(clause.pattern()), body(clause.term(), null)));
  }

  /** The value of a name, or what a pattern is matched against. */
  Expr value(Equations equations) {
    List<Row> rows = new ArrayList<>();
    for (EquationContext row : equations.rows()) {
      List<PatternAtomContext> parameters =
          equations.name() == null ? List.of() : Equations.parameters(row);
      parameters.forEach(this::expectNoHaskellList);
      rows.add(new Row(parameters, row.type(), row.rightSide().term()));
    }
    Position at = at(equations.rows().get(0));
    return terms.annotated(function(rows, true, null, at), equations.signature());
  }

  /** {@code f (x:xs)} would be a parameter x, of a type that is named xs. */
  private void expectNoHaskellList(PatternAtomContext parameter) {
    TypeContext type = parameter.type();
    if (type == null || type.getStart() != type.getStop() || type.typeAtom(0).NAME() == null) {
      return;
    }
    boolean tight =
        type.getStart().getStartIndex() == parameter.patterns().getStop().getStopIndex() + 2;
    if (tight || type.getText().matches("_|\\p{L}s|rest")) {
      throw at(type).reject("a list is built by x :: xs; one colon comes before a type");
    }
  }

  Expr abstraction(AbstractionContext abstraction) {
    List<PatternAtomContext> binders = abstraction.patternAtom();
    if (abstraction.type() != null && (binders.size() > 1 || binders.get(0).type() != null)) {
      throw at(abstraction.type()).reject("among several binders, write a type as (x : T)");
    }
    Row row = new Row(binders, null, List.of(abstraction.term()));
    return function(List.of(row), false, abstraction.type(), at(abstraction));
  }

  /**
   * {@code fn x y z. case (x, z) of …}, where only the parameters that some row looks into are the
   * subject. Unless they must be {@code distinct}, a later parameter may hide an earlier one.
   */
  private Expr function(
      List<Row> rows, boolean distinct, @Nullable TypeContext typeOfAll, Position at) {
    List<Variable> parameters = new ArrayList<>();
    List<Expr> inspected = new ArrayList<>();
    BitSet plain = new BitSet();
    for (int i = 0; i < rows.get(0).parameters().size(); i++) {
      List<String> names =
          column(rows, i).map(FunPatterns::variable).filter(Objects::nonNull).toList();
      plain.set(i, names.size() == rows.size());
      String unnamed = plain.get(i) ? Bindings.WILDCARD : "x" + (i + 1);
      parameters.add(
          new Variable(
              names.stream()
                  .filter(n -> !n.equals(Bindings.WILDCARD))
                  .findFirst()
                  .orElse(unnamed)));
      if (!plain.get(i)) {
        inspected.add(new Expr.Use(parameters.get(i), at));
      }
    }
    List<Expr.Clause> clauses =
        rows.stream().map(r -> scope.nested(() -> clause(r, parameters, plain, distinct))).toList();
    Expr function = clauses.get(0).body();
    if (!inspected.isEmpty() || rows.size() > 1 || function instanceof Expr.Guarded) {
      Expr subject = inspected.isEmpty() ? new Expr.Literal(0, at) : terms.tuple(inspected, at);
      function = new Expr.Match(subject, clauses, at);
    }
    for (int i = parameters.size() - 1; i >= 0; i--) {
      List<TypeContext> types =
          Stream.concat(column(rows, i).map(PatternAtomContext::type), Stream.ofNullable(typeOfAll))
              .filter(Objects::nonNull)
              .toList();
      if (types.size() > 1) {
        throw at(types.get(1)).reject("this parameter has a type in an earlier equation");
      }
      function =
          new Expr.Abstraction(
              parameters.get(i),
              types.isEmpty() ? null : declarations.annotation(types.get(0)),
              function,
              i == 0 ? at : at(rows.get(0).parameters().get(i)));
    }
    return function;
  }

  private static Stream<PatternAtomContext> column(List<Row> rows, int index) {
    return rows.stream().map(row -> row.parameters().get(index));
  }

  private Expr.Clause clause(Row row, List<Variable> parameters, BitSet plain, boolean distinct) {
    FunPatterns patterns = patterns();
    List<CasePattern> parts = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      PatternAtomContext parameter = row.parameters().get(i);
      patterns = distinct ? patterns : patterns();
      if (plain.get(i)) {
        String name = Objects.requireNonNull(FunPatterns.variable(parameter));
        Bindings.take(name, patterns.taken(), "in this equation", at(parameter));
        scope.bind(name, parameters.get(i));
      } else {
        parts.add(patterns.parameter(parameter));
      }
    }
    Position at = at(parameters.isEmpty() ? row.body().get(0) : row.parameters().get(0));
    return new Expr.Clause(
        parts.isEmpty() ? new CasePattern.Any(null, at) : patterns.tuple(parts, at),
        body(row.body(), row.result()));
  }

  /** Guards that end in one that always holds are plain conditionals. */
  private Expr body(List<TermContext> written, @Nullable TypeContext result) {
    if (written.size() == 1) {
      return terms.annotated(terms.term(written.get(0)), result);
    }
    List<Expr> conditions = new ArrayList<>();
    List<Expr> bodies = new ArrayList<>();
    for (int i = 0; i < written.size(); i += 2) {
      conditions.add(terms.term(written.get(i)));
      bodies.add(terms.annotated(terms.term(written.get(i + 1)), result));
    }
    int last = conditions.size() - 1;
    if (!(conditions.get(last) instanceof Expr.Construction truth
        && truth.variant().equals(declarations.builtIns.truth(true)))) {
      return new Expr.Guarded(conditions, bodies, conditions.get(0).at());
    }
    Expr body = bodies.get(last);
    for (int i = last - 1; i >= 0; i--) {
      Expr condition = conditions.get(i);
      body =
          Expr.conditional(condition, bodies.get(i), body, declarations.builtIns, condition.at());
    }
    return body;
  }

  FunPatterns patterns() {
    return new FunPatterns(source, declarations, scope, new HashSet<>());
  }

  private Position at(ParserRuleContext context) {
    return Position.of(source, context.getStart());
  }
}
