package inetc.functional.lowering;

import inetc.functional.core.Definition;
import inetc.functional.core.Dependencies;
import inetc.functional.core.Entry;
import inetc.functional.core.Expr;
import inetc.functional.core.Program;
import inetc.functional.core.Tag;
import inetc.functional.core.Variable;
import inetc.functional.matching.Decisions;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A program as code.
 *
 * @param terms the code of each term, with the definitions around it
 * @param library the code that gives each definition that is offered, by its name
 * @param calls the code of each entry's call
 * @param tags the constructors that occur
 */
public record Lowered(
    List<Code> terms,
    Map<String, Code> library,
    List<Code> calls,
    FreeVariables variables,
    Set<Tag> tags) {

  /** With {@code quoted}, functions and suspensions keep their source text, for BNL's --whnf. */
  public static Lowered of(
      Program program,
      Decisions decisions,
      Dependencies dependencies,
      List<Definition> offered,
      List<Entry> entries,
      Strategy strategy,
      boolean quoted) {
    Lowering lowering = new Lowering(program, decisions, strategy, quoted);
    List<UnaryOperator<Code>> scopes = new ArrayList<>();
    program.groups().forEach(group -> scopes.add(lowering.definitions.outermost(group)));
    Function<Expr, Code> root =
        term -> {
          Code code = lowering.within("main", () -> lowering.value(term));
          BitSet needed = dependencies.of(term);
          for (int i = needed.length() - 1; i >= 0; i = needed.previousSetBit(i - 1)) {
            code = scopes.get(i).apply(code);
          }
          return code;
        };
    List<Code> terms = program.terms().stream().map(root).toList();
    Map<String, Code> library = new LinkedHashMap<>();
    for (Definition definition : offered) {
      Variable variable = definition.variable();
      library.put(variable.name(), root.apply(new Expr.Use(variable, definition.at())));
    }
    List<Code> calls = new ArrayList<>();
    for (Entry entry : entries) {
      calls.add(entry.isMainTermAsItIs() ? terms.get(0) : root.apply(entry.call()));
    }
    return new Lowered(
        terms,
        library,
        calls,
        new FreeVariables(lowering.subroutines, program.at()),
        lowering.tags);
  }
}
