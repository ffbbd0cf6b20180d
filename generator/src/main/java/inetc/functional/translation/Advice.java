package inetc.functional.translation;

import inetc.functional.core.Definition;
import inetc.functional.core.Dependencies;
import inetc.functional.core.Expr;
import inetc.functional.core.Group;
import inetc.functional.core.Language;
import inetc.functional.core.Program;
import inetc.functional.core.Variable;
import inetc.functional.lowering.Strategy;
import inetc.system.Format;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes what a generated command says when it has nothing to run, or reaches a limit. */
final class Advice {
  private Advice() {}

  static void add(Program program, Strategy strategy, Assembly assembly) {
    if (program.terms().isEmpty()) {
      boolean named =
          program.definitions().stream().anyMatch(d -> d.variable().name().equals("main"));
      say(
          Format.NO_RUN,
          program.at().source().name()
              + " has no main term, so there is nothing to run; "
              + (named ? "write main after the last ';'" : "a term after the last ';' is one"),
          assembly);
    } else if (!strategy.isLazy() && program.language() != Language.BNL) {
      groups(program)
          .filter(Advice::isEndless)
          .findFirst()
          .map(group -> group.members().get(0))
          .ifPresent(
              endless ->
                  say(
                      Format.AT_LIMIT,
                      "'%s' (%s) builds a value without an end, which only a lazy strategy leaves unfinished; try mlc --strategy need"
                          .formatted(endless.variable(), endless.at()),
                      assembly));
    }
  }

  private static void say(String style, String text, Assembly assembly) {
    assembly.add(new Format(null, style, List.of(new Format.Text(text)), assembly.at));
  }

  /** The definitions that the terms use, local ones too. */
  private static Stream<Group> groups(Program program) {
    Dependencies dependencies = new Dependencies(program);
    BitSet needed = new BitSet();
    program.terms().forEach(term -> needed.or(dependencies.of(term)));
    List<Group> outermost = needed.stream().mapToObj(program.groups()::get).toList();
    Stream<Expr> values =
        outermost.stream().flatMap(g -> g.members().stream()).map(Definition::value);
    return Stream.concat(
        outermost.stream(),
        Stream.concat(values, program.terms().stream())
            .flatMap(root -> root.subterms().stream())
            .flatMap(
                term -> term instanceof Expr.Let let ? Stream.of(let.group()) : Stream.empty()));
  }

  /** Whether each way through each member calls a member, and some call is in a constructor. */
  private static boolean isEndless(Group group) {
    Map<Variable, Boolean> isFunction = new HashMap<>();
    group
        .members()
        .forEach(m -> isFunction.put(m.variable(), m.value().bare() instanceof Expr.Abstraction));
    List<Expr> bodies = group.members().stream().map(member -> body(member.value())).toList();
    return group.recursive()
        && bodies.stream().allMatch(body -> alwaysCalls(body, isFunction))
        && bodies.stream()
            .flatMap(body -> body.subterms().stream())
            .anyMatch(term -> term instanceof Expr.Construction && alwaysCalls(term, isFunction));
  }

  private static Expr body(Expr value) {
    return value.bare() instanceof Expr.Abstraction function ? body(function.body()) : value.bare();
  }

  private static boolean alwaysCalls(Expr term, Map<Variable, Boolean> isFunction) {
    if (term instanceof Expr.Use use) {
      return !isFunction.getOrDefault(use.variable(), true);
    } else if (term instanceof Expr.Application call
        && call.function() instanceof Expr.Use use
        && isFunction.containsKey(use.variable())) {
      return true;
    } else if (term instanceof Expr.Match match) {
      return alwaysCalls(match.subject(), isFunction)
          || match.clauses().stream().allMatch(clause -> alwaysCalls(clause.body(), isFunction));
    }
    return !(term instanceof Expr.Abstraction)
        && term.parts().stream().anyMatch(part -> alwaysCalls(part, isFunction));
  }
}
