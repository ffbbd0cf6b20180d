package inetc.functional.syntax;

import static java.util.Objects.requireNonNullElse;

import inetc.functional.core.BuiltIns;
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
 * through {@code structures.rho}. A match that fails is then a value, up to the nearest structure
 * or {@linkplain #strict strict context}.
 */
final class Structures {
  private static final Map<String, Tag> RESERVED =
      Map.of("Structure", Tag.STRUCTURE, "Rules", Tag.RULES, "Bottom", Tag.BOTTOM);

  /** Empty, or the definitions of {@code structures.rho}. */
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
    List<RhoStatementContext> library = ProgramReader.rhoStatements(source, false);
    return new Structures(
        new RhoReader(source, direct, RESERVED, BuiltIns.create(Language.RHO))
            .definitions(library));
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
  Expr of(List<Expr> members, Position at) {
    Expr structure = members.get(members.size() - 1);
    for (int i = members.size() - 2; i >= 0; i--) {
      structure =
          mayFail(members.get(i)) || mayFail(structure)
              ? call("join", at, members.get(i), structure)
              : construct(Tag.STRUCTURE, at, members.get(i), structure);
    }
    return structure;
  }

  /** A term in a place where its failure is that of the run. */
  Expr strict(Expr term) {
    return mayFail(term) ? call("strict", term.at(), term) : term;
  }

  private boolean mayFail(Expr term) {
    if (definitions.isEmpty()) {
      return false;
    } else if (term instanceof Expr.Let let) {
      return mayFail(let.body());
    }
    return term instanceof Expr.Application
        || term instanceof Expr.Match
        || (term instanceof Expr.Construction c && c.variant().tag().equals(Tag.BOTTOM));
  }

  /** ⊥ */
  Expr bottom(Position at) {
    Expr failure = new Expr.Failure(new Expr.Literal(Expr.Match.FAILED, at), at);
    return definitions.isEmpty()
        ? failure
        : construct(
            Tag.BOTTOM,
            at,
            new Expr.Abstraction(new Variable(Bindings.WILDCARD), null, failure, at));
  }

  Expr match(Expr subject, List<Expr.Clause> clauses, Position at) {
    List<Expr.Clause> all = new ArrayList<>(clauses);
    if (!definitions.isEmpty() && !catchesAll(clauses)) {
      all.add(new Expr.Clause(new CasePattern.Any(null, at), bottom(at)));
    }
    return new Expr.Match(subject, all, at);
  }

  private static boolean catchesAll(List<Expr.Clause> clauses) {
    return clauses.stream().anyMatch(clause -> clause.pattern() instanceof CasePattern.Any);
  }

  Expr function(List<Expr.Clause> clauses, Position at) {
    Expr function = byCases(clauses, at);
    if (definitions.isEmpty()) {
      return function;
    }
    List<Expr.Clause> tests = new ArrayList<>();
    clauses.forEach(
        clause -> tests.add(new Expr.Clause(clause.pattern(), construct(Tag.TRUE, at))));
    if (!catchesAll(clauses)) {
      tests.add(new Expr.Clause(new CasePattern.Any(null, at), construct(Tag.FALSE, at)));
    }
    return construct(Tag.RULES, at, byCases(tests, at), function);
  }

  private Expr byCases(List<Expr.Clause> clauses, Position at) {
    if (clauses.size() == 1 && clauses.get(0).pattern() instanceof CasePattern.Any any) {
      Variable parameter = requireNonNullElse(any.variable(), new Variable(Bindings.WILDCARD));
      return new Expr.Abstraction(parameter, null, clauses.get(0).body(), at);
    }
    Variable subject = new Variable("x");
    return new Expr.Abstraction(subject, null, match(new Expr.Use(subject, at), clauses, at), at);
  }

  Expr apply(Expr function, Expr argument) {
    return definitions.isEmpty()
        ? new Expr.Application(function, argument, function.at())
        : call("apply", function.at(), function, argument);
  }

  Expr fixpoint(Expr function, Position at) {
    return new Expr.Fix(definitions.isEmpty() ? function : call("strictly", at, function), at);
  }

  private Expr call(String name, Position at, Expr... arguments) {
    Variable function =
        definitions.stream()
            .map(Definition::variable)
            .filter(variable -> variable.name().equals(name))
            .findAny()
            .orElseThrow();
    return Expr.application(new Expr.Use(function, at), List.of(arguments));
  }

  private static Expr construct(Tag tag, Position at, Expr... fields) {
    return new Expr.Construction(new Variant(tag, null), List.of(fields), at);
  }
}
