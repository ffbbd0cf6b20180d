package inetc.functional.fusion;

import inetc.functional.core.CasePattern;
import inetc.functional.core.Definition;
import inetc.functional.core.Expr;
import inetc.functional.core.Group;
import inetc.functional.core.Variable;
import inetc.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Copies a term with fresh variables, and hands each call of a known function to {@link Calls}. */
final class Rewriter {
  private final Fusion fusion;
  private final Calls calls;

  /** What the variables in scope stand for. Each is a term that costs nothing to repeat. */
  private final Map<Variable, Expr> scope = new HashMap<>();

  Rewriter(Fusion fusion, Calls calls) {
    this.fusion = fusion;
    this.calls = calls;
  }

  void substitute(Variable variable, Expr atom) {
    scope.put(variable, atom);
  }

  Variable rename(Variable variable, Position at) {
    Variable fresh = new Variable(variable.name());
    scope.put(variable, new Expr.Use(fresh, at));
    return fresh;
  }

  Expr rewrite(Expr annotated) {
    Expr term = annotated.bare();
    Position at = term.at();
    if (term instanceof Expr.Use || term instanceof Expr.Application) {
      return application(Applied.of(term));
    } else if (term instanceof Expr.Abstraction function) {
      Variable parameter = rename(function.parameter(), at);
      return new Expr.Abstraction(parameter, null, rewrite(function.body()), at);
    } else if (term instanceof Expr.Match match) {
      return match(match);
    } else if (term instanceof Expr.Let let) {
      return let(let);
    } else if (term instanceof Expr.Iteration loop) {
      List<Variable> binders = loop.binders().stream().map(v -> rename(v, at)).toList();
      return new Expr.Iteration(
          loop.recursor(),
          binders,
          rewrite(loop.step()),
          rewrite(loop.base()),
          rewrite(loop.subject()),
          at);
    }
    List<Expr> parts = rewriteAll(term.parts());
    if (term instanceof Expr.Construction agent) {
      return new Expr.Construction(agent.variant(), parts, at);
    } else if (term instanceof Expr.Arithmetic operation) {
      return new Expr.Arithmetic(operation.operator(), parts.get(0), parts.get(1), at);
    } else if (term instanceof Expr.Computation operation) {
      return new Expr.Computation(operation.primitive(), parts, at);
    } else if (term instanceof Expr.Fix) {
      return new Expr.Fix(parts.get(0), at);
    } else if (term instanceof Expr.Failure) {
      return new Expr.Failure(parts.get(0), at);
    } else if (term instanceof Expr.Literal || term instanceof Expr.Numeral) {
      return term;
    }
    throw new IllegalArgumentException(
        "a checked program has no " + term.getClass().getSimpleName());
  }

  private List<Expr> rewriteAll(List<Expr> terms) {
    List<Expr> rewritten = new ArrayList<>();
    terms.forEach(term -> rewritten.add(rewrite(term)));
    return rewritten;
  }

  private Expr application(Applied written) {
    Variable variable = written.variable();
    Expr given = variable == null ? null : scope.get(variable);
    Expr head =
        variable == null
            ? rewrite(written.head())
            : given != null ? given : fusion.meaning((Expr.Use) written.head());
    Applied whole = Applied.of(Expr.application(head, rewriteAll(written.arguments())));
    KnownFunction known = fusion.known(whole);
    return known == null || whole.arguments().size() < known.arity
        ? Expr.application(whole.head(), whole.arguments())
        : calls.call(known, whole.arguments(), given != null, written.head().at());
  }

  private Expr let(Expr.Let let) {
    List<Definition> members = let.group().members();
    if (!let.group().recursive()) {
      Definition only = members.get(0);
      return bind(only.variable(), rewrite(only.value()), () -> rewrite(let.body()));
    }
    if (members.size() == 1
        && KnownFunction.arity(members.get(0).value()) > 0
        && isClosed(members.get(0))) {
      substitute(members.get(0).variable(), calls.promote(members.get(0)));
      return rewrite(let.body());
    }
    List<Variable> names = members.stream().map(d -> rename(d.variable(), d.at())).toList();
    names.forEach(fusion::pin);
    List<Definition> copies = new ArrayList<>();
    members.forEach(
        d -> copies.add(new Definition(names.get(copies.size()), rewrite(d.value()), d.at())));
    return new Expr.Let(new Group(copies, true), rewrite(let.body()), let.at());
  }

  private boolean isClosed(Definition function) {
    return Applied.size(function.value(), KnownFunction.MAX_SIZE) <= KnownFunction.MAX_SIZE
        && Applied.free(function.value()).stream()
            .allMatch(
                v -> v == function.variable() || (fusion.isGlobal(v) && !scope.containsKey(v)));
  }

  /** Gives a variable a value that has been rewritten, for a body that has not. */
  Expr bind(Variable variable, Expr value, Supplier<Expr> body) {
    if (fusion.isAtom(value)) {
      substitute(variable, value);
      return body.get();
    }
    Variable fresh = rename(variable, value.at());
    if (value instanceof Expr.Abstraction) {
      fusion.pin(fresh);
    }
    return calls.let(fresh, value, body.get());
  }

  private Expr match(Expr.Match match) {
    Expr subject = rewrite(match.subject());
    int column = onlyColumn(subject, match.clauses());
    List<Expr.Clause> clauses = new ArrayList<>();
    for (Expr.Clause clause : match.clauses()) {
      CasePattern pattern = clause.pattern();
      if (column >= 0) {
        List<CasePattern> columns = ((CasePattern.Constructed) pattern).fields();
        for (int i = 0; i < columns.size(); i++) {
          if (i != column && ((CasePattern.Any) columns.get(i)).variable() != null) {
            substitute(
                Objects.requireNonNull(((CasePattern.Any) columns.get(i)).variable()),
                subject.parts().get(i));
          }
        }
        pattern = columns.get(column);
      }
      clauses.add(new Expr.Clause(pattern(pattern), rewrite(clause.body())));
    }
    boolean inspects = !(clauses.get(0).pattern() instanceof CasePattern.Any);
    Function<Expr, Expr> around = inner -> new Expr.Match(inner, clauses, match.at());
    return column >= 0
        ? around.apply(subject.parts().get(column))
        : inspects ? underLets(subject, around) : around.apply(subject);
  }

  /** {@code around} with the term in it, inside the definitions that the term starts with. */
  static Expr underLets(Expr term, Function<Expr, Expr> around) {
    return term instanceof Expr.Let let && !let.group().recursive()
        ? new Expr.Let(let.group(), underLets(let.body(), around), let.at())
        : around.apply(term);
  }

  /** Clauses of a function match a tuple of its parameters, and often look at just one of them. */
  private int onlyColumn(Expr subject, List<Expr.Clause> clauses) {
    if (!(subject instanceof Expr.Construction tuple)
        || !tuple.variant().tag().isTuple()
        || !tuple.fields().stream().allMatch(fusion::isAtom)) {
      return -1;
    }
    Set<Integer> looked = new HashSet<>();
    for (Expr.Clause clause : clauses) {
      if (!(clause.pattern() instanceof CasePattern.Constructed row)
          || !row.variant().equals(tuple.variant())) {
        return -1;
      }
      IntStream.range(0, row.fields().size())
          .filter(i -> !(row.fields().get(i) instanceof CasePattern.Any))
          .forEach(looked::add);
    }
    return looked.size() == 1 ? looked.iterator().next() : -1;
  }

  private CasePattern pattern(CasePattern pattern) {
    if (pattern instanceof CasePattern.Constructed agent) {
      return new CasePattern.Constructed(
          agent.variant(), agent.fields().stream().map(this::pattern).toList(), agent.at());
    }
    return pattern instanceof CasePattern.Any any && any.variable() != null
        ? new CasePattern.Any(rename(any.variable(), any.at()), any.at())
        : pattern;
  }
}
