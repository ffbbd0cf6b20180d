package inetc.functional.syntax;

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
  private final BuiltIns builtIns;
  private final RhoShapes shapes = new RhoShapes();
  private final Bindings scope = new Bindings();

  /** {@code reserved} are the constants that stand for tags which programs cannot spell. */
  RhoReader(Source source, Structures structures, Map<String, Tag> reserved, BuiltIns builtIns) {
    this.builtIns = builtIns;
    this.source = source;
    this.structures = structures;
    this.reserved = reserved;
  }

  static Program read(Source source, List<RhoStatementContext> statements) {
    Structures structures = Structures.neededBy(statements);
    RhoReader reader = new RhoReader(source, structures, Map.of(), BuiltIns.create(Language.RHO));
    List<Definition> definitions = reader.definitions(statements);
    List<Expr> terms =
        statements.stream()
            .map(RhoStatementContext::rhoTerm)
            .filter(Objects::nonNull)
            .map(reader::strict)
            .toList();
    List<Definition> all = new ArrayList<>(structures.definitions());
    all.addAll(definitions);
    return new Program(
        Language.RHO,
        reader.builtIns,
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
      Expr value = strict(definition.rhoTerm());
      definitions.add(new Definition(variables.get(definitions.size()), value, at(definition)));
    }
    return definitions;
  }

  private Expr strict(RhoTermContext term) {
    return structures.strict(term(term));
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
    return scope.nested(() -> Expr.fixpoint(scope.bind(self), strict(body), at));
  }

  private Expr operation(RhoOperationContext operation) {
    if (operation.op != null) {
      String sign = operation.op.getText().replace(".", "");
      Expr left = structures.strict(operation(operation.rhoOperation(0)));
      Expr right = structures.strict(operation(operation.rhoOperation(1)));
      return sign.equals("::")
          ? new Expr.Construction(untyped(Tag.LIST_CONS), List.of(left, right), at(operation))
          : new Expr.Arithmetic(Operator.of(sign, 2), left, right, at(operation));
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
    atoms.subList(1, atoms.size()).forEach(atom -> operands.add(structures.strict(atom(atom))));
    if (last != null) {
      operands.add(structures.strict(constraint(last)));
    }
    int taken = 0;
    if (clauses != null && !operands.isEmpty()) {
      head = structures.match(operands.get(taken++), clauses, at);
    } else if (atoms.get(0).PRIMITIVE() != null) {
      taken = Math.min(operands.size(), Primitives.arity(atoms.get(0).getText(), at));
      head = Primitives.apply(atoms.get(0).getText(), operands.subList(0, taken), at);
    } else if (head instanceof Expr.Construction constant && atoms.get(0).CONSTANT() != null) {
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
    Expr subject = strict(constraint.subject);
    Expr.Clause clause = clause(constraint.rhoOperation(), constraint.body);
    return clause.pattern() instanceof CasePattern.Any any && any.variable() != null
        ? new Expr.Let(Group.of(new Definition(any.variable(), subject, at)), clause.body(), at)
        : structures.match(subject, List.of(clause), at);
  }

  private Expr atom(RhoAtomContext atom) {
    Position at = at(atom);
    if (atom.word != null) {
      return word(atom.word, at);
    } else if (atom.rhoItems() != null) {
      List<Expr> items = atom.rhoItems().rhoTerm().stream().map(this::strict).toList();
      return atom.rhoItems().TUPLE() == null
          ? Expr.list(items, builtIns, at)
          : new Expr.Construction(tuple(items.size(), at), items, at);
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
    return structures.of(atom.rhoTerm().stream().map(this::term).toList(), at);
  }

  private Expr word(Token word, Position at) {
    String text = word.getText();
    if (word.getType() == FunctionalParser.BOTTOM) {
      return structures.bottom(at);
    } else if (word.getType() == FunctionalParser.PRIMITIVE) {
      return Primitives.apply(text, List.of(), at);
    } else if (word.getType() != FunctionalParser.CONSTANT
        && word.getType() != FunctionalParser.NAME) {
      return new Expr.Literal(Literals.read(text, at), at);
    }
    return word.getType() == FunctionalParser.CONSTANT && scope.find(text) == null
        ? new Expr.Construction(variant(text, 0), List.of(), at)
        : scope.use(text, List::of, at);
  }

  private static Variant tuple(int size, Position at) {
    return untyped(Tag.tuple(Counts.ofTuple(size, at)));
  }

  private static Variant untyped(Tag tag) {
    return new Variant(tag, null);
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
    if (pattern.op != null && pattern.op.getText().equals("::")) {
      List<CasePattern> sides =
          pattern.rhoOperation().stream().map(p -> pattern(p, bound)).toList();
      return new CasePattern.Constructed(untyped(Tag.LIST_CONS), sides, at(pattern));
    } else if (atoms.isEmpty() || pattern.rhoConstraint() != null) {
      throw noPattern(pattern);
    }
    CasePattern head = pattern(atoms.get(0), bound);
    if (atoms.size() == 1) {
      return head;
    }
    if (!(head instanceof CasePattern.Constructed constant)
        || constant.variant().tag().hasOwnSyntax()) {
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
    if (atom.rhoItems() != null) {
      List<CasePattern> items = new ArrayList<>();
      for (RhoTermContext item : atom.rhoItems().rhoTerm()) {
        if (item.rhoTerm() != null) {
          throw noPattern(item);
        }
        items.add(pattern(item.rhoOperation(), bound));
      }
      return atom.rhoItems().TUPLE() == null
          ? CasePattern.list(items, builtIns, at)
          : new CasePattern.Constructed(tuple(items.size(), at), items, at);
    } else if (atom.word == null) {
      if (atom.FIX() != null || atom.structure != null || atom.rhoTerm(0).rhoTerm() != null) {
        throw noPattern(atom);
      }
      return pattern(atom.rhoTerm(0).rhoOperation(), bound);
    }
    String text = atom.word.getText();
    return switch (atom.word.getType()) {
      case FunctionalParser.INTEGER, FunctionalParser.STRING ->
          new CasePattern.Literal(Literals.read(text, at), at);
      case FunctionalParser.CONSTANT ->
          new CasePattern.Constructed(variant(text, 0), List.of(), at);
      case FunctionalParser.NAME -> scope.pattern(text, bound, at);
      default -> throw noPattern(atom);
    };
  }

  private RejectedException noPattern(ParserRuleContext term) {
    return at(term).reject("a pattern is a variable, a number, or a constant applied to patterns");
  }

  private Position at(ParserRuleContext context) {
    return Position.of(source, context.getStart());
  }
}
