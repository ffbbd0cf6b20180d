package inetc.functional.syntax;

import static inetc.system.Expression.Literal.parseInteger;

import inetc.functional.core.BuiltIns;
import inetc.functional.core.CasePattern;
import inetc.functional.core.Definition;
import inetc.functional.core.Expr;
import inetc.functional.core.Group;
import inetc.functional.core.Language;
import inetc.functional.core.Tag;
import inetc.functional.core.Variable;
import inetc.functional.core.Variant;
import inetc.functional.core.WrittenType;
import inetc.functional.grammar.FunctionalParser;
import inetc.functional.grammar.FunctionalParser.AbstractionContext;
import inetc.functional.grammar.FunctionalParser.ApplicationContext;
import inetc.functional.grammar.FunctionalParser.ArithmeticContext;
import inetc.functional.grammar.FunctionalParser.AtomContext;
import inetc.functional.grammar.FunctionalParser.BareContext;
import inetc.functional.grammar.FunctionalParser.BinderContext;
import inetc.functional.grammar.FunctionalParser.BindingContext;
import inetc.functional.grammar.FunctionalParser.ConditionalContext;
import inetc.functional.grammar.FunctionalParser.ConsContext;
import inetc.functional.grammar.FunctionalParser.ConstantContext;
import inetc.functional.grammar.FunctionalParser.ConstructionContext;
import inetc.functional.grammar.FunctionalParser.DefinitionContext;
import inetc.functional.grammar.FunctionalParser.FixpointContext;
import inetc.functional.grammar.FunctionalParser.GroupContext;
import inetc.functional.grammar.FunctionalParser.LetContext;
import inetc.functional.grammar.FunctionalParser.LetrecContext;
import inetc.functional.grammar.FunctionalParser.ListCaseContext;
import inetc.functional.grammar.FunctionalParser.ListContext;
import inetc.functional.grammar.FunctionalParser.NegationContext;
import inetc.functional.grammar.FunctionalParser.NumberContext;
import inetc.functional.grammar.FunctionalParser.OperationContext;
import inetc.functional.grammar.FunctionalParser.RecursionContext;
import inetc.functional.grammar.FunctionalParser.ReferenceContext;
import inetc.functional.grammar.FunctionalParser.StructureContext;
import inetc.functional.grammar.FunctionalParser.TermContext;
import inetc.functional.grammar.FunctionalParser.TermsContext;
import inetc.functional.grammar.FunctionalParser.TypeContext;
import inetc.source.Position;
import inetc.source.Source;
import inetc.system.Operator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Reads the terms of BNL, BLR and {@code .fun}, and resolves their names. */
final class TermReader {
  private final Source source;
  private final Language language;
  private final Declarations declarations;
  private final BuiltIns builtIns;
  private final Bindings scope;
  private final ClauseReader clauses;

  /** The definitions that are being read, and cannot yet be used. */
  private final Deque<String> unfinished = new ArrayDeque<>();

  TermReader(Source source, Language language, Declarations declarations, Bindings scope) {
    this.source = source;
    this.language = language;
    this.declarations = declarations;
    this.builtIns = declarations.builtIns();
    this.scope = scope;
    this.clauses = new ClauseReader(source, declarations, scope, this::term);
  }

  /** Reads a definition, whose name comes into scope after it. */
  Definition definition(DefinitionContext definition) {
    String name = definition.name().getText();
    unfinished.push(name);
    Expr value = annotated(term(definition.term()), definition.type());
    unfinished.pop();
    return new Definition(scope.bind(name), value, at(definition));
  }

  /** Reads definitions that see each other. */
  List<Definition> mutual(List<DefinitionContext> written, String where) {
    Set<String> taken = new HashSet<>();
    List<Variable> variables =
        written.stream().map(d -> scope.bindOnce(d.name().getText(), taken, where, at(d))).toList();
    List<Definition> definitions = new ArrayList<>();
    for (DefinitionContext definition : written) {
      Expr value = annotated(term(definition.term()), definition.type());
      definitions.add(new Definition(variables.get(definitions.size()), value, at(definition)));
    }
    return definitions;
  }

  Expr term(TermContext term) {
    Position at = at(term);
    if (term instanceof ApplicationContext application) {
      return application(application);
    } else if (term instanceof BareContext bare) {
      return scope.nested(() -> binding(bare.binding()));
    } else if (term instanceof ArithmeticContext operation) {
      Operator operator = Operator.of(operation.op.getText(), 2);
      return new Expr.Arithmetic(operator, term(operation.term(0)), term(operation.term(1)), at);
    } else if (term instanceof ConsContext cons) {
      return cons(term(cons.term(0)), term(cons.term(1)), at);
    }
    TermContext negated = ((NegationContext) term).term();
    return negated.getStart() == negated.getStop()
            && negated.getStart().getType() == FunctionalParser.INTEGER
        ? new Expr.Literal(parseInteger(term.getText(), at), at)
        : new Expr.Arithmetic(Operator.SUBTRACT, new Expr.Literal(0, at), term(negated), at);
  }

  private Expr application(ApplicationContext application) {
    List<Expr> operands = new ArrayList<>();
    application.atom().forEach(atom -> operands.add(atom(atom)));
    if (application.binding() != null) {
      operands.add(scope.nested(() -> binding(application.binding())));
    }
    Expr head = operands.remove(0);
    if (application.atom(0) instanceof ConstructionContext name && name.terms() == null) {
      Variant variant = declarations.constructor(name.getText(), head.at());
      if (variant.tag().arity() == operands.size()) {
        return new Expr.Construction(variant, operands, head.at());
      }
    }
    return Expr.application(head, operands);
  }

  private Expr binding(BindingContext binding) {
    Position at = at(binding);
    if (binding instanceof AbstractionContext abstraction) {
      return abstraction(abstraction);
    } else if (binding instanceof RecursionContext rec) {
      Variable self = scope.bind(rec.name().getText());
      return Expr.fixpoint(self, annotated(term(rec.term()), rec.type()), at);
    } else if (binding instanceof ConditionalContext choice) {
      Expr condition = term(choice.term(0));
      return new Expr.Match(
          condition,
          List.of(when(true, choice.term(1), condition), when(false, choice.term(2), condition)),
          at);
    } else if (binding instanceof ListCaseContext match) {
      return new Expr.Match(term(match.term()), clauses.listClauses(match.listClause()), at);
    } else if (binding instanceof LetContext let) {
      return new Expr.Let(Group.of(definition(let.definition())), term(let.term()), at);
    }
    LetrecContext letrec = (LetrecContext) binding;
    List<Definition> definitions = mutual(letrec.definition(), "in this letrec");
    return Expr.letrec(definitions, term(letrec.term()), at);
  }

  private Expr abstraction(AbstractionContext abstraction) {
    List<BinderContext> binders = abstraction.binder();
    if (abstraction.type() != null && (binders.size() > 1 || binders.get(0).type() != null)) {
      throw at(abstraction.type()).reject("among several binders, write a type as (x : T)");
    }
    List<Variable> parameters = binders.stream().map(b -> scope.bind(b.name().getText())).toList();
    Expr function = term(abstraction.term());
    for (int i = binders.size() - 1; i >= 0; i--) {
      TypeContext type = abstraction.type() == null ? binders.get(i).type() : abstraction.type();
      function =
          new Expr.Abstraction(
              parameters.get(i),
              type == null ? null : declarations.annotation(type),
              function,
              at(i == 0 ? abstraction : binders.get(i)));
    }
    return function;
  }

  private Expr.Clause when(boolean value, TermContext body, Expr condition) {
    return new Expr.Clause(
        new CasePattern.Constructed(builtIns.truth(value), List.of(), condition.at()), term(body));
  }

  private Expr atom(AtomContext atom) {
    Position at = at(atom);
    if (atom instanceof ReferenceContext) {
      return reference(atom.getText(), at);
    } else if (atom instanceof ConstructionContext construction) {
      return construction(construction);
    } else if (atom instanceof NumberContext) {
      long value = parseInteger(atom.getText(), at);
      return language == Language.BNL ? new Expr.Numeral(value, at) : new Expr.Literal(value, at);
    } else if (atom instanceof ConstantContext constant) {
      int word = constant.word.getType();
      return word == FunctionalParser.NIL
          ? list(List.of(), at)
          : new Expr.Construction(builtIns.truth(word == FunctionalParser.TRUE), List.of(), at);
    } else if (atom instanceof OperationContext operation) {
      String name = operation.OPERATOR().getText();
      return BnlOperators.apply(name, terms(operation.terms()), builtIns, at);
    } else if (atom instanceof ListContext list) {
      return list(list.terms() == null ? List.of() : terms(list.terms()), at);
    } else if (atom instanceof StructureContext match) {
      Expr subject = term(match.term());
      return new Expr.Match(subject, match.clause().stream().map(clauses::clause).toList(), at);
    } else if (atom instanceof FixpointContext fix) {
      return fixpoint(term(fix.term()), at);
    }
    GroupContext group = (GroupContext) atom;
    if (group.terms().term().size() > 1) {
      String advice = language == Language.FUN ? ", and C(a, b) has no space before the '('" : "";
      throw at.reject("there are no tuples; a function is applied as f a b" + advice);
    }
    return annotated(term(group.terms().term(0)), group.type());
  }

  private Expr reference(String name, Position at) {
    if (scope.find(name) == null && unfinished.contains(name)) {
      String advice =
          switch (language) {
            case BNL -> "BNL recurses through its iterators only";
            case BLR -> "write " + name + " = rec " + name + ". ...";
            case FUN, RHO -> "write letrec";
          };
      throw at.reject("'" + name + "' is used in its own definition; " + advice);
    }
    return scope.use(name, this::otherWords, at);
  }

  private List<String> otherWords() {
    return Stream.concat(
            declarations.constructorNames().stream(), Tokens.vocabulary(language).stream())
        .filter(word -> Character.isLetter(word.codePointAt(0)))
        .toList();
  }

  /** A constructor that is written without its fields is a function of them. */
  private Expr construction(ConstructionContext construction) {
    Position at = at(construction);
    Variant variant = declarations.constructor(construction.CONSTANT().getText(), at);
    Tag tag = variant.tag();
    if (construction.terms() != null) {
      List<Expr> fields = terms(construction.terms());
      Declarations.expectCount(tag.name(), tag.arity(), "field", fields.size(), at);
      return new Expr.Construction(variant, fields, at);
    }
    List<Variable> parameters =
        IntStream.rangeClosed(1, tag.arity()).mapToObj(i -> new Variable("x" + i)).toList();
    List<Expr> fields = parameters.stream().<Expr>map(v -> new Expr.Use(v, at)).toList();
    return Expr.abstraction(parameters, new Expr.Construction(variant, fields, at), at);
  }

  private static Expr fixpoint(Expr function, Position at) {
    if (!(function instanceof Expr.Abstraction written)) {
      throw function.at().reject("a fixpoint is written fix(fn f. t)");
    }
    Expr body = written.body();
    WrittenType type = written.annotation();
    return Expr.fixpoint(
        written.parameter(), type == null ? body : new Expr.Annotated(body, type, body.at()), at);
  }

  private Expr list(List<Expr> elements, Position at) {
    Expr list = new Expr.Construction(new Variant(Tag.NIL, builtIns.list()), List.of(), at);
    for (int i = elements.size() - 1; i >= 0; i--) {
      list = cons(elements.get(i), list, i == 0 ? at : elements.get(i).at());
    }
    return list;
  }

  private Expr cons(Expr head, Expr tail, Position at) {
    return new Expr.Construction(new Variant(Tag.CONS, builtIns.list()), List.of(head, tail), at);
  }

  private List<Expr> terms(TermsContext terms) {
    return terms.term().stream().map(this::term).toList();
  }

  private Expr annotated(Expr term, @Nullable TypeContext type) {
    return type == null ? term : new Expr.Annotated(term, declarations.annotation(type), term.at());
  }

  private Position at(ParserRuleContext context) {
    return Position.of(source, context.getStart());
  }
}
