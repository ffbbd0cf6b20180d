package inetc.functional.typing;

import static java.util.Objects.requireNonNull;

import inetc.functional.core.BuiltIns;
import inetc.functional.core.CasePattern;
import inetc.functional.core.DataType;
import inetc.functional.core.Definition;
import inetc.functional.core.Expr;
import inetc.functional.core.Group;
import inetc.functional.core.Language;
import inetc.functional.core.Primitive;
import inetc.functional.core.Program;
import inetc.functional.core.Scalar;
import inetc.functional.core.Trait;
import inetc.functional.core.Variable;
import inetc.functional.core.Variant;
import inetc.source.Position;
import inetc.system.Operator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Infers the types of a program, or rejects it at its first type error. The expected type is passed
 * down, so that an error is found at the smallest term that is at fault.
 */
final class Inference {
  /** Each definition can double the size of a type; this keeps that from hanging the compiler. */
  private static final int MAX_TYPE_SIZE = 100_000;

  /** The same for many uses of a large type. */
  private static final int MAX_WORK = 4_000_000;

  private final BuiltIns builtIns;
  private final Map<Variable, TypeNode> types = new HashMap<>();

  /** The definitions, with the sizes of their types. */
  private final Map<Variable, Integer> polymorphic = new HashMap<>();

  private final Overloads overloads = new Overloads();
  private final Mismatches mismatches;
  private long work;
  private final List<TypeNode> termTypes = new ArrayList<>();
  private Annotations annotations = new Annotations(1);
  private int level;

  private Inference(Program program) {
    this.builtIns = program.builtIns();
    this.mismatches = new Mismatches(program);
  }

  static TypeChecker check(Program program) {
    Inference checker = new Inference(program);
    program.groups().forEach(checker::define);
    checker.level = 1;
    for (Expr term : program.terms()) {
      TypeNode type = checker.fresh();
      checker.checkOutermost(term, type).expectGeneral(checker.mismatches.writer());
      checker.termTypes.add(type);
    }
    if (program.language() != Language.FUN) {
      return new TypeChecker(program, checker.types, checker.termTypes, Set.of());
    }
    Specialiser specialiser = new Specialiser(program, checker.overloads);
    return new TypeChecker(
        specialiser.specialise(), checker.types, checker.termTypes, specialiser.usedAtOtherTypes());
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
    written.forEach(each -> each.expectGeneral(mismatches.writer()));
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
    List<TypeNode> overloaded =
        inferred.stream().flatMap(type -> type.overloaded().stream()).distinct().toList();
    if (!overloaded.isEmpty()) {
      group.members().forEach(member -> overloads.variables.put(member.variable(), overloaded));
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
      Map<TypeNode, TypeNode> copies = new HashMap<>();
      expect(expected, size == null ? type : type.instantiate(level, copies), at);
      if (overloads.variables.containsKey(use.variable())) {
        overloads.instances.put(use, copies);
      }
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
      match(match, expected);
    } else if (term instanceof Expr.Guarded guarded) {
      for (int i = 0; i < guarded.conditions().size(); i++) {
        check(guarded.conditions().get(i), plain(builtIns.bool()));
        check(guarded.bodies().get(i), expected);
      }
    } else if (term instanceof Expr.Overloaded overloaded) {
      overloaded(overloaded, expected);
    } else if (term instanceof Expr.Computation computation) {
      Primitive primitive = computation.primitive();
      for (int i = 0; i < primitive.operands().size(); i++) {
        check(computation.operands().get(i), scalar(primitive.operands().get(i)));
      }
      expect(
          expected,
          primitive.result() == null ? plain(builtIns.bool()) : scalar(primitive.result()),
          at);
    } else if (term instanceof Expr.Failure failure) {
      check(failure.message(), scalar(Scalar.STRING));
    } else if (term instanceof Expr.Literal literal) {
      expect(expected, scalar(Scalar.ofValue(literal.value())), at);
    } else if (term instanceof Expr.Let let) {
      define(let.group());
      check(let.body(), expected);
    } else if (term instanceof Expr.Arithmetic operation) {
      arithmetic(operation, expected);
    } else if (term instanceof Expr.Iteration iteration) {
      iteration(iteration, expected);
    } else if (term instanceof Expr.Annotated annotated) {
      TypeNode type = annotations.read(annotated.type(), at);
      expect(expected, type, at);
      check(annotated.term(), type);
    } else {
      expect(expected, plain(builtIns.nat()), at);
    }
  }

  /** The subject of a function's equations is not written, so it is never at fault. */
  private void match(Expr.Match match, TypeNode expected) {
    TypeNode subject = fresh();
    boolean written = !match.subject().at().equals(match.at()) || isConditional(match);
    if (!written) {
      check(match.subject(), subject);
    }
    match.clauses().forEach(clause -> pattern(clause.pattern(), subject));
    if (written) {
      check(match.subject(), subject);
    }
    match.clauses().forEach(clause -> check(clause.body(), expected));
  }

  private static boolean isConditional(Expr.Match match) {
    return match.clauses().get(0).pattern().at().equals(match.subject().at());
  }

  private void arithmetic(Expr.Arithmetic operation, TypeNode expected) {
    Operator operator = operation.operator();
    Trait trait =
        !operation.isComparison()
            ? Trait.NUMBER
            : operator.precedence() == Operator.EQUAL.precedence() ? Trait.EQUALITY : Trait.ORDER;
    TypeNode operands = TypeNode.variable(level, List.of(trait));
    overloads.operations.put(operation, operands);
    if (operator != Operator.NEGATE) {
      check(operation.left(), operands);
    }
    check(operation.right(), operands);
    expect(expected, operation.isComparison() ? plain(builtIns.bool()) : operands, operation.at());
  }

  private void overloaded(Expr.Overloaded overloaded, TypeNode expected) {
    List<TypeNode> choices =
        overloaded.trait() == Trait.NUMBER
            ? List.of(scalar(Scalar.INT), scalar(Scalar.FLOAT))
            : List.of(TypeNode.of(builtIns.list(), List.of(fresh())), scalar(Scalar.STRING));
    for (int i = 0; i < overloaded.versions().size(); i++) {
      TypeNode choice = choices.get(i);
      check(overloaded.versions().get(i), TypeNode.of(overloaded.type(), name -> choice));
    }
    TypeNode variable = TypeNode.variable(level, List.of(overloaded.trait()));
    overloads.operations.put(overloaded, variable);
    expect(expected, TypeNode.of(overloaded.type(), name -> variable), overloaded.at());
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
    } else if (pattern instanceof CasePattern.Literal literal) {
      expect(expected, scalar(Scalar.ofValue(literal.value())), pattern.at());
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
      throw at.reject(mismatches.describe(conflict, expected, found));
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

  private TypeNode scalar(Scalar scalar) {
    return plain(builtIns.scalar(scalar));
  }
}
