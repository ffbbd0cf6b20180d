package inetc.functional.typing;

import static java.util.Objects.requireNonNull;

import inetc.functional.core.BuiltIns;
import inetc.functional.core.CasePattern;
import inetc.functional.core.DataType;
import inetc.functional.core.Definition;
import inetc.functional.core.Entry;
import inetc.functional.core.Expr;
import inetc.functional.core.Group;
import inetc.functional.core.Program;
import inetc.functional.core.Variable;
import inetc.functional.core.Variant;
import inetc.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Infers the types of a program, or rejects it at its first type error. The expected type is passed
 * down, so that an error is found at the smallest term that is at fault.
 */
public final class TypeChecker {
  /** Each definition can double the size of a type; this keeps that from hanging the compiler. */
  private static final int MAX_TYPE_SIZE = 100_000;

  /** The same for many uses of a large type. */
  private static final int MAX_WORK = 4_000_000;

  private static final int MESSAGE_LENGTH = 400;
  private static final int LISTING_LENGTH = 100_000;

  private final Program program;
  private final BuiltIns builtIns;
  private final Map<Variable, TypeNode> types = new HashMap<>();

  /** The definitions, with the sizes of their types. */
  private final Map<Variable, Integer> polymorphic = new HashMap<>();

  private long work;
  private final List<TypeNode> termTypes = new ArrayList<>();
  private Annotations annotations = new Annotations(1);
  private int level;

  private TypeChecker(Program program) {
    this.program = program;
    this.builtIns = program.builtIns();
  }

  /** Throws {@link inetc.source.RejectedException} unless the program is well typed. */
  public static TypeChecker check(Program program) {
    TypeChecker checker = new TypeChecker(program);
    program.groups().forEach(checker::define);
    checker.level = 1;
    for (Expr term : program.terms()) {
      TypeNode type = checker.fresh();
      checker.checkOutermost(term, type).expectGeneral(checker.writer());
      checker.termTypes.add(type);
    }
    return checker;
  }

  /** The last definition of each name, and the main term if there is just one. */
  public List<Entry> entries() {
    Map<String, Definition> visible = new LinkedHashMap<>();
    program
        .definitions()
        .forEach(definition -> visible.put(definition.variable().name(), definition));
    List<Entry> entries = new ArrayList<>();
    for (Definition definition : visible.values()) {
      Signatures.of(requireNonNull(types.get(definition.variable())), program.language())
          .ifPresent(signature -> entries.add(Entry.of(definition, definition.value(), signature)));
    }
    if (termTypes.size() == 1) {
      Signatures.of(termTypes.get(0), program.language())
          .ifPresent(signature -> entries.add(Entry.of(null, program.terms().get(0), signature)));
    }
    return entries;
  }

  /** A line {@code name : type} for each definition, and {@code - : type} for each term. */
  public String listing() {
    StringBuilder text = new StringBuilder();
    for (Definition definition : program.definitions()) {
      list(definition.variable().name(), requireNonNull(types.get(definition.variable())), text);
    }
    termTypes.forEach(type -> list("-", type, text));
    return text.toString();
  }

  private void list(String name, TypeNode type, StringBuilder text) {
    String written = new TypeWriter(program.language(), LISTING_LENGTH, Set.of()).write(type);
    text.append(name).append(" : ").append(written).append('\n');
  }

  private void define(Group group) {
    boolean outermost = level++ == 0;
    List<Annotations> written = new ArrayList<>();
    List<TypeNode> inferred = new ArrayList<>();
    for (Definition member : group.members()) {
      inferred.add(bind(member.variable(), fresh()));
    }
    for (int i = 0; i < inferred.size(); i++) {
      Expr value = group.members().get(i).value();
      if (outermost) {
        written.add(checkOutermost(value, inferred.get(i)));
      } else {
        check(value, inferred.get(i));
      }
    }
    written.forEach(each -> each.expectGeneral(writer()));
    level--;
    for (int i = 0; i < inferred.size(); i++) {
      Definition member = group.members().get(i);
      int size = inferred.get(i).parts().size();
      spend(size, member.at());
      if (size > MAX_TYPE_SIZE) {
        throw member.at().reject("the type of this has over " + MAX_TYPE_SIZE + " parts");
      }
      inferred.get(i).generalise(level);
      polymorphic.put(member.variable(), size);
    }
  }

  private Annotations checkOutermost(Expr term, TypeNode expected) {
    annotations = new Annotations(level);
    check(term, expected);
    return annotations;
  }

  private void check(Expr term, TypeNode expected) {
    Position at = term.at();
    if (term instanceof Expr.Use use) {
      TypeNode type = requireNonNull(types.get(use.variable()));
      Integer size = polymorphic.get(use.variable());
      spend(size == null ? 0 : size, at);
      expect(expected, size == null ? type : type.instantiate(level), at);
    } else if (term instanceof Expr.Abstraction abstraction) {
      abstraction(abstraction, expected);
    } else if (term instanceof Expr.Application application) {
      TypeNode function = fresh();
      check(application.function(), function);
      List<TypeNode> sides = sides(function, application.function().at());
      // A result that is passed down need not be searched for cycles at each level on its way up.
      boolean early =
          expected.find().head == null
              && application.argument() instanceof Expr.Application
              && sides.get(1).find().head != null
              && !sides.get(1).parts().contains(expected.find());
      if (early) {
        expect(expected, sides.get(1), at);
      }
      check(application.argument(), sides.get(0));
      expect(expected, sides.get(1), at);
    } else if (term instanceof Expr.Construction construction) {
      List<TypeNode> fields = fields(construction.variant(), expected, at);
      for (int i = 0; i < fields.size(); i++) {
        check(construction.fields().get(i), fields.get(i));
      }
    } else if (term instanceof Expr.Match match) {
      TypeNode subject = fresh();
      match.clauses().forEach(clause -> pattern(clause.pattern(), subject));
      check(match.subject(), subject);
      match.clauses().forEach(clause -> check(clause.body(), expected));
    } else if (term instanceof Expr.Let let) {
      define(let.group());
      check(let.body(), expected);
    } else if (term instanceof Expr.Arithmetic operation) {
      check(operation.left(), plain(builtIns.integer()));
      check(operation.right(), plain(builtIns.integer()));
      expect(expected, plain(operation.isComparison() ? builtIns.bool() : builtIns.integer()), at);
    } else if (term instanceof Expr.Iteration iteration) {
      iteration(iteration, expected);
    } else if (term instanceof Expr.Annotated annotated) {
      TypeNode type = annotations.read(annotated.type(), at);
      expect(expected, type, at);
      check(annotated.term(), type);
    } else {
      expect(
          expected, plain(term instanceof Expr.Numeral ? builtIns.nat() : builtIns.integer()), at);
    }
  }

  private void abstraction(Expr.Abstraction abstraction, TypeNode expected) {
    Position at = abstraction.at();
    TypeNode wanted = expected.find();
    TypeNode from = wanted.isArrow() ? wanted.arguments.get(0) : fresh();
    TypeNode to = wanted.isArrow() ? wanted.arguments.get(1) : fresh();
    if (abstraction.annotation() != null) {
      expect(from, annotations.read(abstraction.annotation(), at), at);
    }
    bind(abstraction.parameter(), from);
    // A recursive use in the body has to see the arrow, but a message should show all of it.
    if (wanted.head == null) {
      expect(expected, TypeNode.arrow(from, to), at);
    }
    check(abstraction.body(), to);
    if (wanted.head != null && !wanted.isArrow()) {
      expect(expected, TypeNode.arrow(from, to), at);
    }
  }

  /** The argument and the result of something that is applied. */
  private List<TypeNode> sides(TypeNode function, Position at) {
    if (!function.find().isArrow()) {
      expect(TypeNode.arrow(fresh(), fresh()), function, at);
    }
    return function.find().arguments;
  }

  private void iteration(Expr.Iteration iteration, TypeNode result) {
    TypeNode element = fresh();
    TypeNode nat = plain(builtIns.nat());
    check(
        iteration.subject(),
        switch (iteration.recursor()) {
          case ITERBOOL -> plain(builtIns.bool());
          case ITERNAT, RECNAT -> nat;
          case ITERLIST, ACCLIST -> TypeNode.of(builtIns.list(), List.of(element));
        });
    List<TypeNode> binders =
        switch (iteration.recursor()) {
          case ITERBOOL, ITERNAT, RECNAT -> List.of(result, nat);
          case ITERLIST -> List.of(element, result);
          case ACCLIST -> List.of(result, element);
        };
    for (int i = 0; i < iteration.binders().size(); i++) {
      bind(iteration.binders().get(i), binders.get(i));
    }
    check(iteration.step(), result);
    check(iteration.base(), result);
  }

  private void pattern(CasePattern pattern, TypeNode expected) {
    if (pattern instanceof CasePattern.Constructed constructed) {
      List<TypeNode> fields = fields(constructed.variant(), expected, pattern.at());
      for (int i = 0; i < fields.size(); i++) {
        pattern(constructed.fields().get(i), fields.get(i));
      }
    } else if (pattern instanceof CasePattern.Literal) {
      expect(expected, plain(builtIns.integer()), pattern.at());
    } else if (pattern instanceof CasePattern.Any any && any.variable() != null) {
      bind(any.variable(), expected);
    }
  }

  /** The types of the fields of a constructor that builds an {@code expected}. */
  private List<TypeNode> fields(Variant variant, TypeNode expected, Position at) {
    DataType type = requireNonNull(variant.type());
    if (expected.find().head != type) {
      expect(
          expected, TypeNode.of(type, type.parameters().stream().map(p -> fresh()).toList()), at);
    }
    List<TypeNode> arguments = expected.find().arguments;
    return type.fields(variant.tag()).stream()
        .map(field -> TypeNode.of(field, name -> arguments.get(type.parameters().indexOf(name))))
        .toList();
  }

  private void expect(TypeNode expected, TypeNode found, Position at) {
    TypeNode.Conflict conflict = TypeNode.unify(expected, found, nodes -> spend(nodes, at));
    if (conflict != null) {
      TypeWriter writer = writer(expected, found);
      String types = "expected " + writer.write(expected) + ", found " + writer.write(found);
      throw at.reject(
          "type mismatch: "
              + types
              + (conflict == TypeNode.Conflict.CYCLE ? "; no type contains itself" : ""));
    }
  }

  private void spend(int nodes, Position at) {
    work += nodes;
    if (work > MAX_WORK) {
      throw at.reject("the types up to here have over " + MAX_WORK + " parts in all");
    }
  }

  private TypeNode bind(Variable variable, TypeNode type) {
    types.put(variable, type);
    return type;
  }

  private TypeNode fresh() {
    return TypeNode.variable(level);
  }

  private static TypeNode plain(DataType type) {
    return TypeNode.of(type, List.of());
  }

  /** A writer that tells a built-in type from a declared one of that name in {@code shown}. */
  private TypeWriter writer(TypeNode... shown) {
    Set<DataType> shadowed = new HashSet<>();
    for (TypeNode part : Stream.of(shown).flatMap(type -> type.parts().stream()).toList()) {
      for (DataType builtIn : List.of(builtIns.bool(), builtIns.integer())) {
        if (part.head != null && part.head != builtIn && part.head.name().equals(builtIn.name())) {
          shadowed.add(builtIn);
        }
      }
    }
    return new TypeWriter(program.language(), MESSAGE_LENGTH, shadowed);
  }
}
