package inetc.functional.syntax;

import inetc.functional.core.BuiltIns;
import inetc.functional.core.CasePattern;
import inetc.functional.core.Definition;
import inetc.functional.core.Expr;
import inetc.functional.core.Group;
import inetc.functional.core.Language;
import inetc.functional.core.Tag;
import inetc.functional.core.Trait;
import inetc.functional.core.Variable;
import inetc.functional.core.Variant;
import inetc.functional.core.WrittenType;
import inetc.functional.grammar.FunParser;
import inetc.functional.grammar.FunParser.AbstractionContext;
import inetc.functional.grammar.FunParser.ApplicationContext;
import inetc.functional.grammar.FunParser.AtomContext;
import inetc.functional.grammar.FunParser.BareContext;
import inetc.functional.grammar.FunParser.BindingContext;
import inetc.functional.grammar.FunParser.ConditionalContext;
import inetc.functional.grammar.FunParser.ConstructionContext;
import inetc.functional.grammar.FunParser.FixpointContext;
import inetc.functional.grammar.FunParser.GroupContext;
import inetc.functional.grammar.FunParser.InfixContext;
import inetc.functional.grammar.FunParser.LetContext;
import inetc.functional.grammar.FunParser.ListContext;
import inetc.functional.grammar.FunParser.LiteralContext;
import inetc.functional.grammar.FunParser.NegationContext;
import inetc.functional.grammar.FunParser.PrimitiveContext;
import inetc.functional.grammar.FunParser.ReferenceContext;
import inetc.functional.grammar.FunParser.SectionContext;
import inetc.functional.grammar.FunParser.StructureContext;
import inetc.functional.grammar.FunParser.TermContext;
import inetc.functional.grammar.FunParser.TermsContext;
import inetc.functional.grammar.FunParser.TypeContext;
import inetc.source.Position;
import inetc.source.Source;
import inetc.system.Operator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reads the terms of one {@code .fun} file, and resolves their names. */
final class FunTerms {
  /**
   * In the prelude, {@code f = @number forInt forFloat;} and the like define an overloaded name.
   */
  private static final Map<String, Trait> OVERLOADS =
      Map.of(
          "@number", Trait.NUMBER,
          "@sequence", Trait.SEQUENCE,
          "@compare", Trait.ORDER,
          "@show", Trait.SHOW);

  private final Source source;
  private final Declarations declarations;
  private final BuiltIns builtIns;
  private final Prelude prelude;
  private final BiFunction<String, Position, @Nullable Variable> outermost;
  private final Supplier<List<String>> outermostNames;
  private final Bindings scope = new Bindings();
  private final FunClauses clauses;

  /** The local values that are being read, and cannot yet be used. */
  private final Deque<String> unfinished = new ArrayDeque<>();

  /** {@code outermost} resolves the names that are not local. */
  FunTerms(
      Source source,
      Declarations declarations,
      Prelude prelude,
      BiFunction<String, Position, @Nullable Variable> outermost,
      Supplier<List<String>> outermostNames) {
    this.source = source;
    this.declarations = declarations;
    this.builtIns = declarations.builtIns;
    this.prelude = prelude;
    this.outermost = outermost;
    this.outermostNames = outermostNames;
    this.clauses = new FunClauses(source, declarations, scope, this);
  }

  Expr value(Equations equations) {
    TermContext body = equations.rows().get(0).rightSide().term(0);
    Trait trait = OVERLOADS.get(body.getStart().getText());
    if (trait == null) {
      return clauses.value(equations);
    }
    return new Expr.Overloaded(
        trait,
        declarations.annotation(Objects.requireNonNull(equations.signature())),
        ((ApplicationContext) body).atom().stream().skip(1).map(this::atom).toList(),
        at(body));
  }

  Expr term(TermContext term) {
    Position at = at(term);
    if (term instanceof ApplicationContext application) {
      return application(application);
    } else if (term instanceof BareContext bare) {
      return scope.nested(() -> binding(bare.binding()));
    } else if (term instanceof InfixContext infix) {
      return infix(infix.op, term(infix.term(0)), term(infix.term(1)), at);
    }
    TermContext negated = ((NegationContext) term).term();
    int first = negated.getStart().getType();
    return negated.getStart() == negated.getStop()
            && (first == FunParser.INTEGER || first == FunParser.FLOAT)
        ? new Expr.Literal(Literals.read(term.getText(), at), at)
        : new Expr.Arithmetic(Operator.NEGATE, new Expr.Literal(0, at), term(negated), at);
  }

  private Expr infix(Token operator, Expr left, Expr right, Position at) {
    String sign = operator.getType() == FunParser.TIMES ? "*" : operator.getText();
    return switch (sign) {
      case "::" -> new Expr.Construction(builtIns.cons(), List.of(left, right), at);
      case "&&" -> Expr.conditional(left, asBool(right), truth(false, at), builtIns, at);
      case "||" -> Expr.conditional(left, truth(true, at), asBool(right), builtIns, at);
      case "++" ->
          Expr.application(
              new Expr.Use(Objects.requireNonNull(prelude.variable("_append")), at),
              List.of(left, right));
      default -> new Expr.Arithmetic(Operator.of(sign, 2), left, right, at);
    };
  }

  private Expr asBool(Expr term) {
    return new Expr.Annotated(term, builtIns.bool().self(), term.at());
  }

  private Expr truth(boolean value, Position at) {
    return new Expr.Construction(builtIns.truth(value), List.of(), at);
  }

  /** {@code C a b} and {@code C (a, b)} are {@code C(a, b)}, if that has two fields. */
  private Expr application(ApplicationContext application) {
    List<AtomContext> atoms = application.atom();
    Position at = at(application);
    Variant variant =
        atoms.get(0) instanceof ConstructionContext name && name.terms() == null
            ? declarations.constructor(name.getText(), at)
            : null;
    int arity = variant == null ? -1 : variant.tag().arity();
    if (variant != null
        && arity > 1
        && application.getChildCount() == 2
        && atoms.get(atoms.size() - 1) instanceof GroupContext group
        && group.type() == null
        && group.terms().term().size() == arity) {
      return new Expr.Construction(variant, terms(group.terms()), at);
    }
    List<Expr> operands = new ArrayList<>();
    atoms.forEach(atom -> operands.add(atom(atom)));
    if (application.binding() != null) {
      operands.add(scope.nested(() -> binding(application.binding())));
    }
    Expr head = operands.remove(0);
    if (variant != null && arity == operands.size()) {
      return new Expr.Construction(variant, operands, at);
    }
    return atoms.get(0) instanceof PrimitiveContext primitive
        ? Primitives.apply(primitive.getText(), operands, at)
        : Expr.application(head, operands);
  }

  private Expr binding(BindingContext binding) {
    Position at = at(binding);
    if (binding instanceof AbstractionContext abstraction) {
      return clauses.abstraction(abstraction);
    } else if (binding instanceof ConditionalContext choice) {
      return Expr.conditional(
          term(choice.term(0)), term(choice.term(1)), term(choice.term(2)), builtIns, at);
    }
    LetContext let = (LetContext) binding;
    List<Equations> all = Equations.group(source, let.equation());
    return let.word.getType() == FunParser.LETREC
        ? Expr.letrec(mutual(all, "in this letrec"), term(let.term()), at)
        : let(all, let.term(), at);
  }

  /** A value sees what is before it. Functions that follow each other see each other too. */
  private Expr let(List<Equations> all, TermContext body, Position at) {
    if (all.isEmpty()) {
      return term(body);
    }
    Equations first = all.get(0);
    if (first.isFunction()) {
      List<Equations> functions = all.stream().takeWhile(Equations::isFunction).toList();
      List<Definition> definitions = mutual(functions, "in this let");
      return Expr.letrec(definitions, let(all.subList(functions.size(), all.size()), body, at), at);
    }
    String name = first.name();
    unfinished.push(name == null ? "" : name);
    Expr value = value(first);
    unfinished.pop();
    List<Equations> rest = all.subList(1, all.size());
    if (name == null) {
      CasePattern pattern = clauses.patterns().pattern(first.rows().get(0).pattern());
      return new Expr.Match(
          value, List.of(new Expr.Clause(pattern, let(rest, body, at))), first.at());
    }
    Definition definition = new Definition(scope.bind(name), value, first.at());
    return new Expr.Let(Group.of(definition), let(rest, body, at), at);
  }

  private List<Definition> mutual(List<Equations> all, String where) {
    Set<String> taken = new HashSet<>();
    List<Variable> variables = new ArrayList<>();
    for (Equations equations : all) {
      if (equations.name() == null) {
        throw equations.at().reject("letrec defines names; take a value apart with let");
      }
      variables.add(scope.bindOnce(equations.name(), taken, where, equations.at()));
    }
    List<Definition> definitions = new ArrayList<>();
    for (Equations each : all) {
      definitions.add(new Definition(variables.get(definitions.size()), value(each), each.at()));
    }
    return definitions;
  }

  private Expr atom(AtomContext atom) {
    Position at = at(atom);
    if (atom instanceof ReferenceContext) {
      return reference(atom.getText(), at);
    } else if (atom instanceof ConstructionContext construction) {
      return construction(construction);
    } else if (atom instanceof LiteralContext) {
      return new Expr.Literal(Literals.read(atom.getText(), at), at);
    } else if (atom instanceof PrimitiveContext) {
      return Primitives.apply(atom.getText(), List.of(), at);
    } else if (atom instanceof ListContext list) {
      return Expr.list(list.terms() == null ? List.of() : terms(list.terms()), builtIns, at);
    } else if (atom instanceof SectionContext section) {
      return section(section, at);
    } else if (atom instanceof StructureContext match) {
      Expr subject = term(match.term());
      return new Expr.Match(subject, match.clause().stream().map(clauses::clause).toList(), at);
    } else if (atom instanceof FixpointContext fix) {
      return fixpoint(term(fix.term()), at);
    }
    GroupContext group = (GroupContext) atom;
    return annotated(tuple(terms(group.terms()), at), group.type());
  }

  /** {@code (+)} is {@code fn x y. x + y}, and {@code (+ t)} is {@code fn x. x + t}. */
  private Expr section(SectionContext section, Position at) {
    Token operator = section.op == null ? section.operator().getStart() : section.op;
    if (section.term() == null) {
      return Expr.expanded(2, xs -> infix(operator, xs.get(0), xs.get(1), at), at);
    }
    Expr right = term(section.term());
    if (right instanceof Expr.Literal || right instanceof Expr.Use) {
      return Expr.expanded(1, xs -> infix(operator, xs.get(0), right, at), at);
    }
    Variable once = new Variable("operand");
    Expr.Use use = new Expr.Use(once, right.at());
    Expr function = Expr.expanded(1, xs -> infix(operator, xs.get(0), use, at), at);
    return new Expr.Let(Group.of(new Definition(once, right, at)), function, at);
  }

  private Expr reference(String name, Position at) {
    Variable variable = scope.find(name);
    if (variable == null && !name.equals(Bindings.WILDCARD)) {
      variable = outermost.apply(name, at);
      if (name.equals("otherwise") && variable != null && variable == prelude.variable(name)) {
        return truth(true, at);
      }
    }
    if (variable != null) {
      return new Expr.Use(variable, at);
    } else if (unfinished.contains(name)) {
      throw at.reject("'" + name + "' is used in its own definition; write letrec");
    }
    return scope.use(name, this::otherWords, at);
  }

  private List<String> otherWords() {
    return Stream.of(
            outermostNames.get(), declarations.constructorNames(), Tokens.vocabulary(Language.FUN))
        .flatMap(List::stream)
        .filter(word -> Character.isLetter(word.codePointAt(0)))
        .toList();
  }

  /** A constructor that is written without its fields is a function of them. */
  private Expr construction(ConstructionContext construction) {
    Position at = at(construction);
    Variant variant = declarations.constructor(construction.CONSTANT().getText(), at);
    Tag tag = variant.tag();
    if (construction.terms() == null) {
      return Expr.expanded(tag.arity(), fields -> new Expr.Construction(variant, fields, at), at);
    }
    List<Expr> written = terms(construction.terms());
    List<Expr> fields = tag.arity() == 1 ? List.of(tuple(written, at)) : written;
    Counts.expect(tag.name(), tag.arity(), "field", fields.size(), at);
    return new Expr.Construction(variant, fields, at);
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

  /** One part is itself. */
  Expr tuple(List<Expr> parts, Position at) {
    return parts.size() == 1
        ? parts.get(0)
        : new Expr.Construction(builtIns.tuple(Counts.ofTuple(parts.size(), at)), parts, at);
  }

  private List<Expr> terms(TermsContext terms) {
    return terms.term().stream().map(this::term).toList();
  }

  Expr annotated(Expr term, @Nullable TypeContext type) {
    return type == null ? term : new Expr.Annotated(term, declarations.annotation(type), term.at());
  }

  private Position at(ParserRuleContext context) {
    return Position.of(source, context.getStart());
  }
}
