package inetc.functional.fusion;

import inetc.functional.core.CasePattern;
import inetc.functional.core.Definition;
import inetc.functional.core.Expr;
import inetc.functional.core.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A term as a head and the arguments that it is applied to, of which there may be none. */
record Applied(Expr head, List<Expr> arguments) {
  static Applied of(Expr term) {
    List<Expr> arguments = new ArrayList<>();
    Expr head = term.bare();
    while (head instanceof Expr.Application applied) {
      arguments.add(applied.argument());
      head = applied.function().bare();
    }
    Collections.reverse(arguments);
    return new Applied(head, arguments);
  }

  @Nullable Variable variable() {
    return head instanceof Expr.Use use ? use.variable() : null;
  }

  static boolean is(Expr term, Variable variable) {
    return term.bare() instanceof Expr.Use use && use.variable() == variable;
  }

  /** The variables that a term uses and does not bind, in written order. */
  static Set<Variable> free(Expr term) {
    Set<Variable> free = term.uses().collect(Collectors.toCollection(LinkedHashSet::new));
    term.subterms().forEach(part -> binders(part).forEach(free::remove));
    return free;
  }

  private static Stream<Variable> binders(Expr term) {
    if (term instanceof Expr.Abstraction function) {
      return Stream.of(function.parameter());
    } else if (term instanceof Expr.Let let) {
      return let.group().members().stream().map(Definition::variable);
    } else if (term instanceof Expr.Match match) {
      return match.clauses().stream().flatMap(clause -> binders(clause.pattern()));
    }
    return term instanceof Expr.Iteration loop ? loop.binders().stream() : Stream.empty();
  }

  private static Stream<Variable> binders(CasePattern pattern) {
    return pattern instanceof CasePattern.Constructed agent
        ? agent.fields().stream().flatMap(Applied::binders)
        : Stream.ofNullable(pattern instanceof CasePattern.Any any ? any.variable() : null);
  }

  /** How many terms are in one, counted only until there are over {@code limit}. */
  static int size(Expr term, int limit) {
    Deque<Expr> pending = new ArrayDeque<>(List.of(term));
    int size = 0;
    while (size <= limit && !pending.isEmpty()) {
      size++;
      pending.pop().parts().forEach(pending::push);
    }
    return size;
  }
}
