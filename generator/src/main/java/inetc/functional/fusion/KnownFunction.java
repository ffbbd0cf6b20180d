package inetc.functional.fusion;

import inetc.functional.core.CasePattern;
import inetc.functional.core.Expr;
import inetc.functional.core.Tag;
import inetc.functional.core.Variable;
import inetc.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A top-level function, as it was written or as it has been derived. */
final class KnownFunction {
  /** No larger function is copied. */
  static final int MAX_SIZE = 300;

  final Variable name;
  final Position at;
  final boolean recursive;

  /** The written functions that it is made of, and those that they are recursive with. */
  final Set<Variable> origins;

  final int arity;
  List<Variable> parameters = List.of();

  /** Absent while it is being derived, and if it is too large. */
  @Nullable Expr body;

  /** The parameters that it calls, and passes on unchanged. */
  final Set<Integer> called = new TreeSet<>();

  KnownFunction(Variable name, int arity, boolean recursive, Set<Variable> origins, Position at) {
    this.name = name;
    this.arity = arity;
    this.recursive = recursive;
    this.origins = origins;
    this.at = at;
  }

  static int arity(Expr term) {
    int arity = 0;
    for (Expr rest = term.bare();
        rest instanceof Expr.Abstraction function;
        rest = function.body().bare()) {
      arity++;
    }
    return arity;
  }

  void define(Expr value) {
    parameters = new ArrayList<>();
    Expr rest = value.bare();
    while (parameters.size() < arity) {
      parameters.add(((Expr.Abstraction) rest).parameter());
      rest = ((Expr.Abstraction) rest).body().bare();
    }
    body = Applied.size(rest, MAX_SIZE) <= MAX_SIZE ? rest : null;
  }

  Expr call(List<? extends Expr> arguments, Position place) {
    return Expr.application(new Expr.Use(name, place), arguments);
  }

  /**
   * The parameter that it takes apart at once, by flat patterns, and has no other use for; or -1.
   */
  int consumed() {
    if (!recursive
        || !(body instanceof Expr.Match match)
        || !(match.subject().bare() instanceof Expr.Use subject)) {
      return -1;
    }
    boolean flat =
        match.clauses().stream()
            .allMatch(
                clause ->
                    clause.pattern() instanceof CasePattern.Constructed agent
                        ? agent.fields().stream().allMatch(CasePattern.Any.class::isInstance)
                        : clause.pattern() instanceof CasePattern.Any any
                            && any.variable() == null);
    boolean once = match.uses().filter(use -> use == subject.variable()).count() == 1;
    return flat && once && match.clauses().get(0).pattern() instanceof CasePattern.Constructed
        ? parameters.indexOf(subject.variable())
        : -1;
  }

  /**
   * Whether it returns a constructor with a call of itself in it. BNL's numbers do not count, so
   * that its arithmetic keeps the paper's rules.
   */
  boolean produces() {
    return body != null
        && results(body)
            .anyMatch(
                result ->
                    result instanceof Expr.Construction agent
                        && !agent.variant().tag().equals(Tag.SUC)
                        && agent.fields().stream()
                            .anyMatch(field -> Applied.of(field).variable() == name));
  }

  /** The terms that may be a term's value. */
  static Stream<Expr> results(Expr annotated) {
    Expr term = annotated.bare();
    if (term instanceof Expr.Match match) {
      return match.clauses().stream().flatMap(clause -> results(clause.body()));
    }
    return term instanceof Expr.Let let ? results(let.body()) : Stream.of(term);
  }
}
