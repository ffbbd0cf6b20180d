package inetc.functional.syntax;

import static inetc.system.Expression.Literal.parseInteger;

import inetc.functional.core.CasePattern;
import inetc.functional.core.Expr;
import inetc.functional.core.Tag;
import inetc.functional.core.Variant;
import inetc.functional.grammar.FunctionalParser.ClauseContext;
import inetc.functional.grammar.FunctionalParser.ListClauseContext;
import inetc.functional.grammar.FunctionalParser.PatternContext;
import inetc.functional.grammar.FunctionalParser.TermContext;
import inetc.source.Position;
import inetc.source.Source;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.antlr.v4.runtime.ParserRuleContext;

/** Reads the clauses of a {@code case}, in BLR and in {@code .fun}. */
record ClauseReader(
    Source source, Declarations declarations, Bindings scope, Function<TermContext, Expr> bodies) {

  Expr.Clause clause(ClauseContext clause) {
    return scope.nested(
        () ->
            new Expr.Clause(
                pattern(clause.pattern(), new HashSet<>()), bodies.apply(clause.term())));
  }

  private CasePattern pattern(PatternContext pattern, Set<String> bound) {
    Position at = at(pattern);
    if (pattern.name() != null) {
      return scope.pattern(pattern.getText(), bound, at);
    } else if (pattern.INTEGER() != null) {
      return new CasePattern.Literal(parseInteger(pattern.getText(), at), at);
    } else if (pattern.CONSTANT() == null) {
      return pattern(pattern.pattern(0), bound);
    }
    Variant variant = declarations.constructor(pattern.CONSTANT().getText(), at);
    Tag tag = variant.tag();
    Declarations.expectCount(tag.name(), tag.arity(), "field", pattern.pattern().size(), at);
    return new CasePattern.Constructed(
        variant, pattern.pattern().stream().map(field -> pattern(field, bound)).toList(), at);
  }

  /** BLR has exactly two clauses, in either order. */
  List<Expr.Clause> listClauses(List<ListClauseContext> clauses) {
    if ((clauses.get(0).empty == null) == (clauses.get(1).empty == null)) {
      throw at(clauses.get(1)).reject("a case has one clause for [] and one for (x :: y)");
    }
    return clauses.stream().map(clause -> scope.nested(() -> listClause(clause))).toList();
  }

  private Expr.Clause listClause(ListClauseContext clause) {
    Set<String> bound = new HashSet<>();
    List<CasePattern> fields =
        clause.name().stream().map(name -> scope.pattern(name.getText(), bound, at(name))).toList();
    Variant variant =
        new Variant(fields.isEmpty() ? Tag.NIL : Tag.CONS, declarations.builtIns().list());
    return new Expr.Clause(
        new CasePattern.Constructed(variant, fields, at(clause)), bodies.apply(clause.term()));
  }

  private Position at(ParserRuleContext context) {
    return Position.of(source, context.getStart());
  }
}
