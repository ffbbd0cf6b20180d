package inetc.functional.core;

import inetc.source.Position;
import inetc.system.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A term, with its names resolved. */
public sealed interface Expr {
  Position at();

  /** An occurrence of a variable. */
  record Use(Variable variable, Position at) implements Expr {}

  /** {@code x -> body} */
  record Abstraction(Variable parameter, @Nullable WrittenType annotation, Expr body, Position at)
      implements Expr {}

  /** {@code function argument} */
  record Application(Expr function, Expr argument, Position at) implements Expr {}

  /** A constructor with all its fields. */
  record Construction(Variant variant, List<Expr> fields, Position at) implements Expr {}

  /** A structure of rules applied to a subject: {@code <p -> t, q -> u> subject}. */
  record Match(Expr subject, List<Clause> clauses, Position at) implements Expr {
    public static final String FAILED = "no pattern matches";
  }

  /** One rule of a {@link Match}. */
  record Clause(CasePattern pattern, Expr body) {}

  /** Local definitions. */
  record Let(Group group, Expr body, Position at) implements Expr {
    /** Whether this is {@code letrec f = t in f}. */
    public boolean isFixpoint() {
      return group.recursive()
          && group.members().size() == 1
          && body instanceof Use use
          && use.variable() == group.members().get(0).variable();
    }
  }

  /** ρ's {@code fix t}, where {@code t} is no abstraction. Other fixpoints are a {@link Let}. */
  record Fix(Expr function, Position at) implements Expr {}

  /** A value of a {@link Scalar} type. */
  record Literal(Object value, Position at) implements Expr {
    public Literal(long value, Position at) {
      this(Long.valueOf(value), at);
    }
  }

  /** A primitive with all its operands. */
  record Computation(Primitive primitive, List<Expr> operands, Position at) implements Expr {}

  /** Ends the run with a message, which is a string. */
  record Failure(Expr message, Position at) implements Expr {}

  /** BNL's shorthand for {@code suc(…suc(0)…)}. */
  record Numeral(long value, Position at) implements Expr {}

  /**
   * An operation on machine integers. Until a {@code .fun} program is specialised, it may be on any
   * type that has the operator, and may be a negation of {@code right}.
   */
  record Arithmetic(Operator operator, Expr left, Expr right, Position at) implements Expr {
    public boolean isComparison() {
      return operator.precedence() < Operator.ADD.precedence();
    }
  }

  /** {@code iterator(\binders. step, base, subject)}; for booleans, the step is for {@code tt}. */
  record Iteration(
      Recursor recursor, List<Variable> binders, Expr step, Expr base, Expr subject, Position at)
      implements Expr {}

  /**
   * A value that depends on the one variable in its type. It is gone once the program is
   * specialised.
   *
   * @param versions for {@code Int} and {@code Float}, or for lists and {@code String}; else none
   */
  record Overloaded(Trait trait, WrittenType type, List<Expr> versions, Position at)
      implements Expr {}

  /**
   * The whole body of a clause, which gives way to the next clause if no condition holds. It is
   * gone once the program is specialised.
   */
  record Guarded(List<Expr> conditions, List<Expr> bodies, Position at) implements Expr {}

  /** {@code (term : type)} */
  record Annotated(Expr term, WrittenType type, Position at) implements Expr {}

  /** {@code fix(fn f. t)}, which is {@code letrec f = t in f}. */
  static Expr fixpoint(Variable self, Expr body, Position at) {
    return new Let(new Group(List.of(new Definition(self, body, at)), true), new Use(self, at), at);
  }

  /** Definitions that see each other, nested in dependency order. */
  static Expr letrec(List<Definition> definitions, Expr body, Position at) {
    List<Group> groups = Group.inDependencyOrder(definitions);
    Expr nested = body;
    for (int i = groups.size() - 1; i >= 0; i--) {
      nested = new Let(groups.get(i), nested, at);
    }
    return nested;
  }

  /** {@code fn x y…. body} */
  static Expr abstraction(List<Variable> parameters, Expr body, Position at) {
    Expr function = body;
    for (int i = parameters.size() - 1; i >= 0; i--) {
      function = new Abstraction(parameters.get(i), null, function, at);
    }
    return function;
  }

  /** {@code function x y…} */
  static Expr application(Expr function, List<? extends Expr> arguments) {
    Expr applied = function;
    for (Expr argument : arguments) {
      applied = new Application(applied, argument, function.at());
    }
    return applied;
  }

  /** {@code if condition then yes else no} */
  static Expr conditional(Expr condition, Expr yes, Expr no, BuiltIns builtIns, Position at) {
    return new Match(
        condition,
        List.of(
            new Clause(
                new CasePattern.Constructed(builtIns.truth(true), List.of(), condition.at()), yes),
            new Clause(
                new CasePattern.Constructed(builtIns.truth(false), List.of(), condition.at()), no)),
        at);
  }

  /** {@code [a, b]} */
  static Expr list(List<Expr> elements, BuiltIns builtIns, Position at) {
    Expr list = new Construction(builtIns.nil(), List.of(), at);
    for (int i = elements.size() - 1; i >= 0; i--) {
      Expr head = elements.get(i);
      list = new Construction(builtIns.cons(), List.of(head, list), i == 0 ? at : head.at());
    }
    return list;
  }

  /** {@code fn x1 x2…. make(x1, x2…)} */
  static Expr expanded(int arity, Function<List<Expr>, Expr> make, Position at) {
    List<Variable> parameters =
        IntStream.rangeClosed(1, arity).mapToObj(i -> new Variable("x" + i)).toList();
    return abstraction(
        parameters, make.apply(parameters.stream().<Expr>map(v -> new Use(v, at)).toList()), at);
  }

  /** The terms right under this one, in written order. */
  default List<Expr> parts() {
    return children(this);
  }

  /** This term without the annotations around it. */
  default Expr bare() {
    return this instanceof Annotated annotated ? annotated.term().bare() : this;
  }

  /** This term and all the terms in it, in written order. */
  default List<Expr> subterms() {
    List<Expr> all = new ArrayList<>();
    collect(this, all);
    return all;
  }

  /** The variable of each {@link Use} in this term. */
  default Stream<Variable> uses() {
    return subterms().stream().filter(Use.class::isInstance).map(use -> ((Use) use).variable());
  }

  private static void collect(Expr term, List<Expr> all) {
    all.add(term);
    for (Expr child : children(term)) {
      collect(child, all);
    }
  }

  private static List<Expr> children(Expr term) {
    if (term instanceof Abstraction abstraction) {
      return List.of(abstraction.body());
    } else if (term instanceof Application application) {
      return List.of(application.function(), application.argument());
    } else if (term instanceof Construction construction) {
      return construction.fields();
    } else if (term instanceof Match match) {
      return Stream.concat(Stream.of(match.subject()), match.clauses().stream().map(Clause::body))
          .toList();
    } else if (term instanceof Let let) {
      Stream<Expr> values = let.group().members().stream().map(Definition::value);
      return Stream.concat(values, Stream.of(let.body())).toList();
    } else if (term instanceof Fix fix) {
      return List.of(fix.function());
    } else if (term instanceof Arithmetic arithmetic) {
      return List.of(arithmetic.left(), arithmetic.right());
    } else if (term instanceof Computation computation) {
      return computation.operands();
    } else if (term instanceof Overloaded overloaded) {
      return overloaded.versions();
    } else if (term instanceof Guarded guarded) {
      return Stream.concat(guarded.conditions().stream(), guarded.bodies().stream()).toList();
    } else if (term instanceof Failure failure) {
      return List.of(failure.message());
    } else if (term instanceof Iteration iteration) {
      return List.of(iteration.step(), iteration.base(), iteration.subject());
    }
    return term instanceof Annotated annotated ? List.of(annotated.term()) : List.of();
  }
}
