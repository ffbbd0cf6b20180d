package inetc.functional.syntax;

import static inetc.system.Expression.Literal.parseInteger;

import inetc.functional.core.BuiltIns;
import inetc.functional.core.CasePattern;
import inetc.functional.core.Definition;
import inetc.functional.core.Expr;
import inetc.functional.core.Group;
import inetc.functional.core.Language;
import inetc.functional.core.Program;
import inetc.functional.core.Tag;
import inetc.functional.core.Variable;
import inetc.functional.core.Variant;
import inetc.functional.grammar.FunctionalParser;
import inetc.functional.grammar.FunctionalParser.RhoAtomContext;
import inetc.functional.grammar.FunctionalParser.RhoConstraintContext;
import inetc.functional.grammar.FunctionalParser.RhoDefinitionContext;
import inetc.functional.grammar.FunctionalParser.RhoOperationContext;
import inetc.functional.grammar.FunctionalParser.RhoStatementContext;
import inetc.functional.grammar.FunctionalParser.RhoTermContext;
import inetc.source.Position;
import inetc.source.RejectedException;
import inetc.source.Source;
import inetc.system.Operator;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reads the statements of a {@code .rho} program, and resolves their names. */
final class RhoReader {
  private final Source source;
  private final Structures structures;
  private final Map<String, Tag> reserved;
  private final RhoShapes shapes = new RhoShapes();
  private final Bindings scope = new Bindings();

  /** {@code reserved} are the constants that stand for tags which programs cannot spell. */
  RhoReader(Source source, Structures structures, Map<String, Tag> reserved) {
    this.source = source;
    this.structures = structures;
    this.reserved = reserved;
  }

  static Program read(Source source, List<RhoStatementContext> statements) {
    Structures structures = Structures.neededBy(statements);
    RhoReader reader = new RhoReader(source, structures, Map.of());
    List<Definition> definitions = reader.definitions(statements);
    List<Expr> terms =
        statements.stream()
            .map(RhoStatementContext::rhoTerm)
            .filter(Objects::nonNull)
            .map(reader::term)
            .toList();
    List<Definition> all = new ArrayList<>(structures.definitions());
    all.addAll(definitions);
    return new Program(
        Language.RHO,
        BuiltIns.create(Language.RHO),
        definitions,
        Group.inDependencyOrder(all),
        terms,
        source.start());
  }

  List<Definition> definitions(List<RhoStatementContext> statements) {
    Stream<RhoDefinitionContext> all = statements.stream().map(RhoStatementContext::rhoDefinition);
    return mutual(all.filter(Objects::nonNull).toList(), "in this file");
  }

  private List<Definition> mutual(List<RhoDefinitionContext> written, String where) {
    Set<String> taken = new HashSet<>();
    List<Variable> variables =
        written.stream()
            .map(d -> scope.bindOnce(d.getStart().getText(), taken, where, at(d)))
            .toList();
    List<Definition> definitions = new ArrayList<>();
    for (RhoDefinitionContext definition : written) {
      Expr value = term(definition.rhoTerm());
      definitions.add(new Definition(variables.get(definitions.size()), value, at(definition)));
    }
    return definitions;
  }

  private Expr term(RhoTermContext term) {
    if (term.rhoTerm() == null) {
      return operation(term.rhoOperation());
    }
    RhoAtomContext self = RhoShapes.fixBinder(term);
    if (self != null) {
      return fixpoint(self.getText(), term.rhoTerm(), at(term));
    }
    return structures.function(List.of(clause(term.rhoOperation(), term.rhoTerm())), at(term));
  }

  private Expr fixpoint(String self, RhoTermContext body, Position at) {
    return scope.nested(() -> Expr.fixpoint(scope.bind(self), term(body), at));
  }

  private Expr operation(RhoOperationContext operation) {
    if (operation.op != null) {
      Operator operator = Operator.of(operation.op.getText().replace(".", ""), 2);
      Expr left = operation(operation.rhoOperation(0));
      Expr right = operation(operation.rhoOperation(1));
      return new Expr.Arithmetic(operator, left, right, at(operation));
    }
    return operation.rhoAtom().isEmpty()
        ? constraint(operation.rhoConstraint())
        : application(operation.rhoAtom(), operation.rhoConstraint());
  }

  private Expr application(List<RhoAtomContext> atoms, @Nullable RhoConstraintContext last) {
    Position at = at(atoms.get(0));
    List<RhoTermContext> rules = shapes.rules(atoms.get(0));
    List<Expr.Clause> clauses = rules == null ? null : clauses(rules);
    Expr head = clauses == null ? atom(atoms.get(0)) : structures.function(clauses, at);
    List<Expr> operands = new ArrayList<>();
    atoms.subList(1, atoms.size()).forEach(atom -> operands.add(atom(atom)));
    if (last != null) {
      operands.add(constraint(last));
    }
    int taken = 0;
    if (clauses != null && !operands.isEmpty()) {
      head = new Expr.Match(operands.get(taken++), clauses, at);
    } else if (head instanceof Expr.Construction constant && atoms.get(0).word != null) {
      taken = Math.min(operands.size(), Tag.MAX_ARITY);
      Variant variant = variant(constant.variant().tag().name(), taken);
      head = new Expr.Construction(variant, operands.subList(0, taken), at);
    }
    for (Expr operand : operands.subList(taken, operands.size())) {
      head = structures.apply(head, operand);
    }
    return head;
  }

  private Expr constraint(RhoConstraintContext constraint) {
    Position at = at(constraint);
    if (constraint.subject == null) {
      return scope.nested(
          () -> {
            List<Definition> definitions = mutual(constraint.rhoDefinition(), "in these brackets");
            return Expr.letrec(definitions, term(constraint.body), at);
          });
    }
    Expr subject = term(constraint.subject);
    Expr.Clause clause = clause(constraint.rhoOperation(), constraint.body);
    return clause.pattern() instanceof CasePattern.Any any && any.variable() != null
        ? new Expr.Let(Group.of(new Definition(any.variable(), subject, at)), clause.body(), at)
        : new Expr.Match(subject, List.of(clause), at);
  }

  private Expr atom(RhoAtomContext atom) {
    Position at = at(atom);
    if (atom.word != null) {
      return word(atom.word, at);
    } else if (atom.FIX() != null) {
      RhoTermContext rule = shapes.ruleOnVariable(atom.rhoAtom());
      return rule == null
          ? structures.fixpoint(atom(atom.rhoAtom()), at)
          : fixpoint(rule.rhoOperation().getText(), rule.rhoTerm(), at);
    }
    List<RhoTermContext> rules = shapes.rules(atom);
    if (rules != null) {
      return structures.function(clauses(rules), at);
    }
    return Structures.of(atom.rhoTerm().stream().map(this::term).toList(), at);
  }

  private Expr word(Token word, Position at) {
    String text = word.getText();
    if (word.getType() == FunctionalParser.INTEGER) {
      return new Expr.Literal(parseInteger(text, at), at);
    }
    return word.getType() == FunctionalParser.CONSTANT && scope.find(text) == null
        ? new Expr.Construction(variant(text, 0), List.of(), at)
        : scope.use(text, List::of, at);
  }

  private Variant variant(String name, int arity) {
    Tag tag = reserved.get(name);
    return new Variant(tag != null && tag.arity() == arity ? tag : new Tag(name, arity), null);
  }

  private List<Expr.Clause> clauses(List<RhoTermContext> rules) {
    return rules.stream().map(rule -> clause(rule.rhoOperation(), rule.rhoTerm())).toList();
  }

  private Expr.Clause clause(RhoOperationContext pattern, RhoTermContext body) {
    return scope.nested(() -> new Expr.Clause(pattern(pattern, new HashSet<>()), term(body)));
  }

  private CasePattern pattern(RhoOperationContext pattern, Set<String> bound) {
    List<RhoAtomContext> atoms = pattern.rhoAtom();
    if (atoms.isEmpty() || pattern.rhoConstraint() != null) {
      throw noPattern(pattern);
    }
    CasePattern head = pattern(atoms.get(0), bound);
    if (atoms.size() == 1) {
      return head;
    }
    if (!(head instanceof CasePattern.Constructed constant)) {
      throw at(pattern).reject("in a pattern only a constant takes arguments; it is capitalised");
    }
    List<CasePattern> fields = new ArrayList<>(constant.fields());
    atoms.subList(1, atoms.size()).forEach(atom -> fields.add(pattern(atom, bound)));
    if (fields.size() > Tag.MAX_ARITY) {
      throw at(pattern).reject("a pattern has at most " + Tag.MAX_ARITY + " arguments");
    }
    Variant variant = variant(constant.variant().tag().name(), fields.size());
    return new CasePattern.Constructed(variant, fields, head.at());
  }

  private CasePattern pattern(RhoAtomContext atom, Set<String> bound) {
    Position at = at(atom);
    if (atom.word == null) {
      if (atom.FIX() != null || atom.structure != null || atom.rhoTerm(0).rhoTerm() != null) {
        throw noPattern(atom);
      }
      return pattern(atom.rhoTerm(0).rhoOperation(), bound);
    }
    String text = atom.word.getText();
    return switch (atom.word.getType()) {
      case FunctionalParser.INTEGER -> new CasePattern.Literal(parseInteger(text, at), at);
      case FunctionalParser.CONSTANT ->
          new CasePattern.Constructed(variant(text, 0), List.of(), at);
      default -> scope.pattern(text, bound, at);
    };
  }

  private RejectedException noPattern(ParserRuleContext term) {
    return at(term).reject("a pattern is a variable, a number, or a constant applied to patterns");
  }

  private Position at(ParserRuleContext context) {
    return Position.of(source, context.getStart());
  }
}
