package inetc.functional.syntax;

import static java.util.Objects.requireNonNullElse;

import inetc.functional.core.CasePattern;
import inetc.functional.core.Definition;
import inetc.functional.core.Expr;
import inetc.functional.core.Language;
import inetc.functional.core.Tag;
import inetc.functional.core.Variable;
import inetc.functional.core.Variant;
import inetc.functional.grammar.FunctionalParser.RhoAtomContext;
import inetc.functional.grammar.FunctionalParser.RhoStatementContext;
import inetc.source.Position;
import inetc.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.tree.ParseTree;

/**
 * Builds ρ's abstractions, applications and structures. A structure of rules is a function by
 * cases. If a program has any other structure, such as {@code <f, g>}, any abstraction may have to
 * give way to the next member. Each then carries a test for its pattern, and applications go
 * through {@code structures.rho}.
 */
final class Structures {
  private static final Map<String, Tag> RESERVED =
      Map.of("Structure", Tag.STRUCTURE, "Rules", Tag.RULES);

  /** Empty, or the definitions of {@code structures.rho}, of which the first is {@code apply}. */
  private final List<Definition> definitions;

  private Structures(List<Definition> definitions) {
    this.definitions = definitions;
  }

  static Structures neededBy(List<RhoStatementContext> statements) {
    Structures direct = new Structures(List.of());
    RhoShapes shapes = new RhoShapes();
    if (statements.stream().noneMatch(statement -> hasOpenStructure(statement, shapes))) {
      return direct;
    }
    Source source = Source.resource(Structures.class, "structures.rho");
    List<RhoStatementContext> library =
        new ProgramReader(Language.RHO, false).statements(source, p -> p.rho().rhoStatement());
    return new Structures(new RhoReader(source, direct, RESERVED).definitions(library));
  }

  private static boolean hasOpenStructure(ParseTree tree, RhoShapes shapes) {
    if (tree instanceof RhoAtomContext atom && atom.rhoTerm().size() > 1 && !shapes.isRules(atom)) {
      return true;
    }
    for (int i = 0; i < tree.getChildCount(); i++) {
      if (hasOpenStructure(tree.getChild(i), shapes)) {
        return true;
      }
    }
    return false;
  }

  List<Definition> definitions() {
    return definitions;
  }

  /** {@code <t, u, v>} is {@code <t, <u, v>>}, and {@code <t>} is {@code t}. */
  static Expr of(List<Expr> members, Position at) {
    Expr structure = members.get(members.size() - 1);
    for (int i = members.size() - 2; i >= 0; i--) {
      structure = construct(Tag.STRUCTURE, at, members.get(i), structure);
    }
    return structure;
  }

  Expr function(List<Expr.Clause> clauses, Position at) {
    Expr function = byCases(clauses, at);
    if (definitions.isEmpty()) {
      return function;
    }
    List<Expr.Clause> tests = new ArrayList<>();
    clauses.forEach(
        clause -> tests.add(new Expr.Clause(clause.pattern(), construct(Tag.TRUE, at))));
    if (clauses.stream().noneMatch(clause -> clause.pattern() instanceof CasePattern.Any)) {
      tests.add(new Expr.Clause(new CasePattern.Any(null, at), construct(Tag.FALSE, at)));
    }
    return construct(Tag.RULES, at, byCases(tests, at), function);
  }

  private static Expr byCases(List<Expr.Clause> clauses, Position at) {
    if (clauses.size() == 1 && clauses.get(0).pattern() instanceof CasePattern.Any any) {
      Variable parameter = requireNonNullElse(any.variable(), new Variable(Bindings.WILDCARD));
      return new Expr.Abstraction(parameter, null, clauses.get(0).body(), at);
    }
    Variable subject = new Variable("x");
    return new Expr.Abstraction(
        subject, null, new Expr.Match(new Expr.Use(subject, at), clauses, at), at);
  }

  Expr apply(Expr function, Expr argument) {
    return new Expr.Application(callable(function), argument, function.at());
  }

  Expr fixpoint(Expr function, Position at) {
    return new Expr.Fix(callable(function), at);
  }

  private Expr callable(Expr function) {
    Position at = function.at();
    return definitions.isEmpty()
        ? function
        : new Expr.Application(new Expr.Use(definitions.get(0).variable(), at), function, at);
  }

  private static Expr construct(Tag tag, Position at, Expr... fields) {
    return new Expr.Construction(new Variant(tag, null), List.of(fields), at);
  }
}
