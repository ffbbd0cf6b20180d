package inetc.functional.syntax;

import inetc.functional.core.BuiltIns;
import inetc.functional.core.CasePattern;
import inetc.functional.core.DataType;
import inetc.functional.core.Definition;
import inetc.functional.core.Expr;
import inetc.functional.core.Group;
import inetc.functional.core.Language;
import inetc.functional.core.Program;
import inetc.functional.core.Variable;
import inetc.functional.core.Variant;
import inetc.functional.core.WrittenType;
import inetc.functional.grammar.FunctionalParser;
import inetc.functional.grammar.FunctionalParser.AbstractionContext;
import inetc.functional.grammar.FunctionalParser.ApplicationContext;
import inetc.functional.grammar.FunctionalParser.AtomContext;
import inetc.functional.grammar.FunctionalParser.BareContext;
import inetc.functional.grammar.FunctionalParser.BinderContext;
import inetc.functional.grammar.FunctionalParser.BindingContext;
import inetc.functional.grammar.FunctionalParser.ConditionalContext;
import inetc.functional.grammar.FunctionalParser.ConsContext;
import inetc.functional.grammar.FunctionalParser.ConstantContext;
import inetc.functional.grammar.FunctionalParser.DefinitionContext;
import inetc.functional.grammar.FunctionalParser.GroupContext;
import inetc.functional.grammar.FunctionalParser.ListCaseContext;
import inetc.functional.grammar.FunctionalParser.ListClauseContext;
import inetc.functional.grammar.FunctionalParser.ListContext;
import inetc.functional.grammar.FunctionalParser.NumberContext;
import inetc.functional.grammar.FunctionalParser.OperationContext;
import inetc.functional.grammar.FunctionalParser.RecursionContext;
import inetc.functional.grammar.FunctionalParser.ReferenceContext;
import inetc.functional.grammar.FunctionalParser.StatementContext;
import inetc.functional.grammar.FunctionalParser.TermContext;
import inetc.functional.grammar.FunctionalParser.TermsContext;
import inetc.functional.grammar.FunctionalParser.TypeAtomContext;
import inetc.functional.grammar.FunctionalParser.TypeContext;
import inetc.source.Position;
import inetc.source.Source;
import inetc.source.Spelling;
import inetc.system.Expression;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Reads the statements of BNL and BLR, and resolves their names. */
final class TermReader {
  private final Source source;
  private final Language language;
  private final BuiltIns builtIns;
  private final Map<String, DataType> types = new LinkedHashMap<>();
  private final Bindings scope = new Bindings();
  private final Set<String> defined = new HashSet<>();

  /** The definition that is being read, and cannot yet be used. */
  private String unfinished = "";

  private TermReader(Source source, Language language) {
    this.source = source;
    this.language = language;
    this.builtIns = BuiltIns.create(language);
    types.put("Bool", builtIns.bool());
    types.putAll(
        language == Language.BNL ? Map.of("Nat", builtIns.nat()) : Map.of("B", builtIns.bool()));
    types.put("List", builtIns.list());
  }

  static Program read(Source source, Language language, List<StatementContext> statements) {
    TermReader reader = new TermReader(source, language);
    List<Definition> definitions = new ArrayList<>();
    List<Expr> terms = new ArrayList<>();
    for (StatementContext statement : statements) {
      if (statement.term() == null) {
        definitions.add(reader.definition(statement.definition()));
      } else {
        terms.add(reader.term(statement.term()));
      }
    }
    return new Program(
        language,
        reader.builtIns,
        definitions,
        Group.inDependencyOrder(definitions),
        terms,
        source.start());
  }

  /** Reads a definition, whose name comes into scope after it. */
  private Definition definition(DefinitionContext definition) {
    String name = definition.NAME().getText();
    unfinished = name;
    Expr value = annotated(term(definition.term()), definition.type());
    unfinished = "";
    defined.add(name);
    return new Definition(scope.bind(name), value, at(definition));
  }

  private Expr term(TermContext term) {
    if (term instanceof BareContext bare) {
      return scope.nested(() -> binding(bare.binding()));
    } else if (term instanceof ConsContext cons) {
      List<Expr> fields = List.of(term(cons.term(0)), term(cons.term(1)));
      return new Expr.Construction(builtIns.cons(), fields, at(term));
    }
    ApplicationContext application = (ApplicationContext) term;
    List<Expr> operands = new ArrayList<>();
    application.atom().forEach(atom -> operands.add(atom(atom)));
    if (application.binding() != null) {
      operands.add(scope.nested(() -> binding(application.binding())));
    }
    return Expr.application(operands.get(0), operands.subList(1, operands.size()));
  }

  private Expr binding(BindingContext binding) {
    Position at = at(binding);
    if (binding instanceof AbstractionContext abstraction) {
      return abstraction(abstraction);
    } else if (binding instanceof RecursionContext rec) {
      Variable self = scope.bind(rec.NAME().getText());
      return Expr.fixpoint(self, annotated(term(rec.term()), rec.type()), at);
    } else if (binding instanceof ConditionalContext choice) {
      return Expr.conditional(
          term(choice.term(0)), term(choice.term(1)), term(choice.term(2)), builtIns, at);
    }
    ListCaseContext match = (ListCaseContext) binding;
    Expr subject = term(match.term());
    List<ListClauseContext> clauses = match.listClause();
    if ((clauses.get(0).empty == null) == (clauses.get(1).empty == null)) {
      throw at(clauses.get(1)).reject("a case has one clause for [] and one for (x :: y)");
    }
    return new Expr.Match(
        subject, clauses.stream().map(clause -> scope.nested(() -> clause(clause))).toList(), at);
  }

  private Expr.Clause clause(ListClauseContext clause) {
    Set<String> bound = new HashSet<>();
    List<CasePattern> fields =
        clause.NAME().stream()
            .map(
                name -> scope.pattern(name.getText(), bound, Position.of(source, name.getSymbol())))
            .toList();
    Variant variant = fields.isEmpty() ? builtIns.nil() : builtIns.cons();
    return new Expr.Clause(
        new CasePattern.Constructed(variant, fields, at(clause)), term(clause.term()));
  }

  private Expr abstraction(AbstractionContext abstraction) {
    List<BinderContext> binders = abstraction.binder();
    if (abstraction.type() != null && (binders.size() > 1 || binders.get(0).type() != null)) {
      throw at(abstraction.type()).reject("among several binders, write a type as (x : T)");
    }
    List<Variable> parameters = binders.stream().map(b -> scope.bind(b.NAME().getText())).toList();
    Expr function = term(abstraction.term());
    for (int i = binders.size() - 1; i >= 0; i--) {
      TypeContext type = abstraction.type() == null ? binders.get(i).type() : abstraction.type();
      function =
          new Expr.Abstraction(
              parameters.get(i),
              type == null ? null : type(type),
              function,
              at(i == 0 ? abstraction : binders.get(i)));
    }
    return function;
  }

  private Expr atom(AtomContext atom) {
    Position at = at(atom);
    if (atom instanceof ReferenceContext) {
      return reference(atom.getText(), at);
    } else if (atom instanceof NumberContext) {
      return new Expr.Numeral(Expression.Literal.parseInteger(atom.getText(), at), at);
    } else if (atom instanceof ConstantContext constant) {
      int word = constant.word.getType();
      Variant variant =
          word == FunctionalParser.NIL
              ? builtIns.nil()
              : builtIns.truth(word == FunctionalParser.TRUE);
      return new Expr.Construction(variant, List.of(), at);
    } else if (atom instanceof OperationContext operation) {
      String name = operation.OPERATOR().getText();
      return BnlOperators.apply(name, terms(operation.terms()), builtIns, at);
    } else if (atom instanceof ListContext list) {
      return Expr.list(list.terms() == null ? List.of() : terms(list.terms()), builtIns, at);
    }
    GroupContext group = (GroupContext) atom;
    if (group.terms().term().size() > 1) {
      throw at.reject("there are no tuples; a function is applied as f a b");
    }
    return annotated(term(group.terms().term(0)), group.type());
  }

  private Expr reference(String name, Position at) {
    if (scope.find(name) == null && name.equals(unfinished)) {
      String advice =
          language == Language.BNL
              ? "BNL recurses through its iterators only"
              : "write " + name + " = rec " + name + ". ...";
      throw at.reject("'" + name + "' is used in its own definition; " + advice);
    } else if (scope.find(name) == null) {
      expectNoLetters(name, at);
    }
    return scope.use(name, this::keywords, at);
  }

  /** The papers write {@code λxy.t} and {@code fx}. */
  private void expectNoLetters(String name, Position at) {
    String unknown = "unknown name '" + name + "'; ";
    for (String binder : scope.names()) {
      if (!defined.contains(binder) && letters(binder).contains(name)) {
        String apart = String.join(" ", letters(binder));
        throw at.reject(
            unknown + "λ" + binder + " binds one name: write λ" + apart + ", or give --letters");
      }
    }
    List<String> letters = letters(name);
    if (letters.size() > 1 && letters.stream().allMatch(letter -> scope.find(letter) != null)) {
      throw at.reject(unknown + "write " + String.join(" ", letters) + ", or give --letters");
    }
  }

  private static List<String> letters(String name) {
    return Tokens.LETTER.matcher(name).results().map(MatchResult::group).toList();
  }

  private List<String> keywords() {
    return Tokens.vocabulary(language).stream()
        .filter(word -> Character.isLetter(word.codePointAt(0)))
        .toList();
  }

  private List<Expr> terms(TermsContext terms) {
    return terms.term().stream().map(this::term).toList();
  }

  private Expr annotated(Expr term, @Nullable TypeContext type) {
    return type == null ? term : new Expr.Annotated(term, type(type), term.at());
  }

  private WrittenType type(TypeContext type) {
    List<WrittenType> arguments =
        type.typeAtom().stream().skip(1).map(atom -> applied(atom, List.of())).toList();
    WrittenType left = applied(type.typeAtom(0), arguments);
    return type.type() == null ? left : new WrittenType.Arrow(left, type(type.type()));
  }

  private WrittenType applied(TypeAtomContext head, List<WrittenType> arguments) {
    String name = head.getStart().getText();
    if (head.type() == null && Character.isUpperCase(name.codePointAt(0))) {
      DataType type = types.get(name);
      if (type == null) {
        throw at(head).reject("unknown type '" + name + "'" + Spelling.hint(name, types.keySet()));
      }
      Counts.expect(name, type.parameters().size(), "argument", arguments.size(), at(head));
      return new WrittenType.Named(type, arguments);
    } else if (!arguments.isEmpty()) {
      throw at(head).reject("this type takes no arguments");
    } else if (head.type() == null) {
      return new WrittenType.Parameter(name);
    }
    WrittenType inner = type(head.type());
    return head.list == null ? inner : new WrittenType.Named(builtIns.list(), List.of(inner));
  }

  private Position at(ParserRuleContext context) {
    return Position.of(source, context.getStart());
  }
}
