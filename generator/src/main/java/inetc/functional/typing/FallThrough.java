package inetc.functional.typing;

import inetc.functional.core.BuiltIns;
import inetc.functional.core.CasePattern;
import inetc.functional.core.Definition;
import inetc.functional.core.Expr;
import inetc.functional.core.Group;
import inetc.functional.core.Variable;
import inetc.source.Position;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes a {@code case} with guards in the core. The clauses from the first that could take over
 * from a failed guard become a local function, which matches the subject again.
 */
record FallThrough(BuiltIns builtIns, Position at) {
  Expr match(Expr subject, List<Expr.Clause> clauses) {
    if (clauses.stream().noneMatch(FallThrough::isGuarded)) {
      return new Expr.Match(subject, clauses, at);
    }
    List<Definition> named = new ArrayList<>();
    Expr body =
        chain(
            subject instanceof Expr.Construction tuple && tuple.variant().tag().isTuple()
                ? new Expr.Construction(
                    tuple.variant(), tuple.fields().stream().map(f -> name(f, named)).toList(), at)
                : name(subject, named),
            clauses);
    for (int i = named.size() - 1; i >= 0; i--) {
      body = new Expr.Let(Group.of(named.get(i)), body, at);
    }
    return body;
  }

  private Expr name(Expr term, List<Definition> named) {
    if (term instanceof Expr.Use || term instanceof Expr.Literal) {
      return term;
    }
    Variable variable = new Variable("subject");
    named.add(new Definition(variable, term, at));
    return new Expr.Use(variable, at);
  }

  private Expr chain(Expr subject, List<Expr.Clause> clauses) {
    List<CasePattern> guarded = new ArrayList<>();
    int end = 0;
    for (; end < clauses.size(); end++) {
      CasePattern pattern = clauses.get(end).pattern();
      if (guarded.stream().anyMatch(earlier -> CasePattern.overlap(earlier, pattern) != null)) {
        break;
      } else if (isGuarded(clauses.get(end))) {
        guarded.add(pattern);
      }
    }
    List<Expr.Clause> first = clauses.subList(0, end);
    if (end == clauses.size()) {
      return with(
          subject, first, new Expr.Failure(new Expr.Literal(Expr.Match.FAILED, at), at), false);
    }
    Expr rest = chain(subject, clauses.subList(end, clauses.size()));
    if (guarded.size() == 1 && matchesAll(first.get(end - 1).pattern())) {
      return with(subject, first, rest, false);
    }
    Variable next = new Variable("otherwise");
    Expr function = new Expr.Abstraction(new Variable("_"), null, rest, at);
    Expr call = new Expr.Application(new Expr.Use(next, at), new Expr.Literal(0, at), at);
    return new Expr.Let(
        Group.of(new Definition(next, function, at)), with(subject, first, call, true), at);
  }

  /** {@code otherwise} follows failed guards and, if {@code unmatched}, failed patterns too. */
  private Expr with(Expr subject, List<Expr.Clause> clauses, Expr otherwise, boolean unmatched) {
    List<Expr.Clause> plain = new ArrayList<>();
    for (Expr.Clause clause : clauses) {
      Expr body = clause.body();
      if (body instanceof Expr.Guarded guards) {
        body = otherwise;
        for (int i = guards.conditions().size() - 1; i >= 0; i--) {
          body =
              Expr.conditional(
                  guards.conditions().get(i), guards.bodies().get(i), body, builtIns, at);
        }
      }
      plain.add(new Expr.Clause(clause.pattern(), body));
    }
    if (unmatched) {
      plain.add(new Expr.Clause(new CasePattern.Any(null, at), otherwise));
    }
    return plain.get(0).pattern() instanceof CasePattern.Any any && any.variable() == null
        ? plain.get(0).body()
        : new Expr.Match(subject, plain, at);
  }

  private static boolean matchesAll(CasePattern pattern) {
    return pattern instanceof CasePattern.Any
        || (pattern instanceof CasePattern.Constructed tuple
            && tuple.variant().tag().isTuple()
            && tuple.fields().stream().allMatch(FallThrough::matchesAll));
  }

  private static boolean isGuarded(Expr.Clause clause) {
    return clause.body() instanceof Expr.Guarded;
  }
}
