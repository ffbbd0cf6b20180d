package inetc.functional.typing;

import inetc.functional.core.BuiltIns;
import inetc.functional.core.CasePattern;
import inetc.functional.core.DataType;
import inetc.functional.core.Definition;
import inetc.functional.core.Expr;
import inetc.functional.core.Primitive;
import inetc.functional.core.Program;
import inetc.functional.core.Scalar;
import inetc.functional.core.Tag;
import inetc.functional.core.Trait;
import inetc.functional.core.Variable;
import inetc.functional.core.Variant;
import inetc.functional.core.WrittenType;
import inetc.source.Position;
import inetc.system.Operator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes, in the core, the functions that compare and show the values of a type. Constructors are
 * ordered as they are declared, but {@code False} is less than {@code True}; then fields count,
 * from the left. The prelude's {@code Map} and {@code Set} count as the lists of what is in them.
 */
final class Derived {
  /** A type that holds ever larger instances of itself would need functions without end. */
  private static final int MAX_TYPE_SIZE = 1000;

  private static final int MAX_FUNCTIONS = 20_000;

  private record Key(String purpose, WrittenType type) {}

  /** A constructor with a new variable for each field. */
  private record Opened(CasePattern pattern, List<Expr> fields, List<WrittenType> types) {}

  private final BuiltIns builtIns;
  private final Map<Key, Variable> variables = new HashMap<>();
  private final List<Definition> definitions = new ArrayList<>();

  Derived(BuiltIns builtIns) {
    this.builtIns = builtIns;
  }

  List<Definition> definitions() {
    return definitions;
  }

  static void expectSmall(WrittenType type, Position at) {
    if (type.spend(MAX_TYPE_SIZE) < 0) {
      throw at.reject("a type that is compared or shown has at most " + MAX_TYPE_SIZE + " parts");
    }
  }

  Expr operation(Operator operator, WrittenType type, Expr left, Expr right, Position at) {
    Scalar scalar = scalarOf(type);
    if (scalar == Scalar.INT) {
      return new Expr.Arithmetic(
          operator == Operator.NEGATE ? Operator.SUBTRACT : operator, left, right, at);
    } else if (operator == Operator.NEGATE) {
      return primitive("floatNegate", at, right);
    } else if (scalar != null) {
      return new Expr.Computation(Primitive.binary(operator, scalar), List.of(left, right), at);
    } else if (operator.precedence() != Operator.EQUAL.precedence()) {
      Expr order = call(function(Trait.ORDER, type, at), left, right);
      return new Expr.Arithmetic(operator, order, new Expr.Literal(0, at), at);
    }
    Expr equal = call(function(Trait.EQUALITY, type, at), left, right);
    return operator == Operator.EQUAL ? equal : choice(equal, truth(false, at), truth(true, at));
  }

  /** For {@code ORDER} it gives -1, 0 or 1. */
  Expr function(Trait trait, WrittenType type, Position at) {
    Scalar scalar = scalarOf(type);
    if (trait == Trait.SHOW && scalar != null) {
      return Expr.expanded(1, xs -> primitive("show" + scalar.title(), at, xs.get(0)), at);
    }
    return switch (trait) {
      case SHOW -> define("show", type, 1, xs -> show(type, xs.get(0), at), at);
      case ORDER -> define("compare", type, 2, xs -> compare(type, xs.get(0), xs.get(1), at), at);
      default -> define("equal", type, 2, xs -> equal(type, xs.get(0), xs.get(1), at), at);
    };
  }

  private Expr define(
      String purpose, WrittenType type, int arity, Function<List<Expr>, Expr> body, Position at) {
    expectSmall(type, at);
    Key key = new Key(purpose, type);
    Variable variable = variables.get(key);
    if (variable == null) {
      if (variables.size() == MAX_FUNCTIONS) {
        throw at.reject("over " + MAX_FUNCTIONS + " types are compared or shown");
      }
      String name = type instanceof WrittenType.Named named ? named.type().name() : "Function";
      variable = new Variable(purpose + name);
      variables.put(key, variable);
      Definition definition = new Definition(variable, Expr.expanded(arity, body, at), at);
      definitions.add(definition);
    }
    return new Expr.Use(variable, at);
  }

  private Expr equal(WrittenType type, Expr a, Expr b, Position at) {
    if (isMap(type)) {
      return operation(Operator.EQUAL, entriesType(type), entries(type, a), entries(type, b), at);
    }
    return pairwise(
        type,
        a,
        b,
        (x, y) -> {
          Expr all = null;
          for (int i = x.fields().size() - 1; i >= 0; i--) {
            Expr one =
                operation(
                    Operator.EQUAL, x.types().get(i), x.fields().get(i), y.fields().get(i), at);
            all = all == null ? one : choice(one, all, truth(false, at));
          }
          return all == null ? truth(true, at) : all;
        },
        index -> truth(false, at));
  }

  private Expr compare(WrittenType type, Expr a, Expr b, Position at) {
    Expr less = new Expr.Literal(-1, at);
    Expr same = new Expr.Literal(0, at);
    Expr greater = new Expr.Literal(1, at);
    if (scalarOf(type) != null) {
      return choice(
          operation(Operator.LESS, type, a, b, at),
          less,
          choice(operation(Operator.EQUAL, type, a, b, at), same, greater));
    } else if (isMap(type)) {
      return call(function(Trait.ORDER, entriesType(type), at), entries(type, a), entries(type, b));
    }
    int last = tags(type).size() - 1;
    return pairwise(
        type,
        a,
        b,
        (x, y) -> {
          Expr all = null;
          for (int i = x.fields().size() - 1; i >= 0; i--) {
            Expr one =
                call(
                    function(Trait.ORDER, x.types().get(i), at),
                    x.fields().get(i),
                    y.fields().get(i));
            all = all == null ? one : unlessZero(one, all);
          }
          return all == null ? same : all;
        },
        index -> {
          if (index == 0 || index == last) {
            return index == 0 ? less : greater;
          }
          Expr other = call(define("index", type, 1, xs -> index(type, xs.get(0)), at), b);
          return choice(
              new Expr.Arithmetic(Operator.LESS, new Expr.Literal(index, at), other, at),
              less,
              greater);
        });
  }

  private static Expr unlessZero(Expr first, Expr next) {
    Position at = first.at();
    Variable order = new Variable("order");
    return new Expr.Match(
        first,
        List.of(
            new Expr.Clause(new CasePattern.Literal(0L, at), next),
            new Expr.Clause(new CasePattern.Any(order, at), new Expr.Use(order, at))),
        at);
  }

  private Expr index(WrittenType type, Expr value) {
    return cases(type, value, (index, opened) -> new Expr.Literal(index.longValue(), value.at()));
  }

  /** Looks at {@code a}, and then at whether {@code b} has the same constructor. */
  private Expr pairwise(
      WrittenType type,
      Expr a,
      Expr b,
      BiFunction<Opened, Opened, Expr> same,
      IntFunction<Expr> other) {
    List<Tag> tags = tags(type);
    return cases(
        type,
        a,
        (index, x) -> {
          Opened y = open(type, tags.get(index), "y", a.at());
          List<Expr.Clause> clauses = new ArrayList<>();
          clauses.add(new Expr.Clause(y.pattern(), same.apply(x, y)));
          if (tags.size() > 1) {
            clauses.add(new Expr.Clause(new CasePattern.Any(null, a.at()), other.apply(index)));
          }
          return new Expr.Match(b, clauses, a.at());
        });
  }

  private Expr show(WrittenType type, Expr value, Position at) {
    if (!(type instanceof WrittenType.Named named)) {
      return new Expr.Literal("<function>", at);
    } else if (isMap(type)) {
      return join(text("mapFromList ", at), shown(entriesType(type), entries(type, value)));
    } else if (isPredefined(type, "Set")) {
      return cases(
          type,
          value,
          (index, x) -> {
            WrittenType keys = listOf(named.arguments().get(0));
            return join(
                text("setFromList ", at),
                shown(keys, flatten("keys", x.types().get(0), x.fields().get(0))));
          });
    } else if (named.type() == builtIns.list()) {
      return cases(
          type,
          value,
          (index, x) -> index == 0 ? text("[]", at) : showRest(type, x, text("[", at)));
    }
    List<Tag> tags = tags(type);
    return cases(
        type,
        value,
        (index, x) -> {
          String name = tags.get(index).isTuple() ? "" : tags.get(index).name();
          Expr all = text(name + (x.fields().isEmpty() ? "" : "("), at);
          for (int i = 0; i < x.fields().size(); i++) {
            all = join(all, shown(x.types().get(i), x.fields().get(i)));
            all = join(all, text(i < x.fields().size() - 1 ? ", " : ")", at));
          }
          return all;
        });
  }

  /** The text so far, the head of a list, and then a loop over its tail. */
  private Expr showRest(WrittenType list, Opened cell, Expr before) {
    Position at = before.at();
    Expr loop =
        define(
            "showRest",
            list,
            2,
            xs ->
                cases(
                    list,
                    xs.get(0),
                    (index, x) ->
                        index == 0
                            ? join(xs.get(1), text("]", at))
                            : showRest(list, x, join(xs.get(1), text(", ", at)))),
            at);
    return call(
        loop, cell.fields().get(1), join(before, shown(cell.types().get(0), cell.fields().get(0))));
  }

  private Expr shown(WrittenType type, Expr value) {
    Scalar scalar = scalarOf(type);
    return scalar == null
        ? call(function(Trait.SHOW, type, value.at()), value)
        : primitive("show" + scalar.title(), value.at(), value);
  }

  private Expr entries(WrittenType map, Expr value) {
    return flatten("entries", map, value);
  }

  /**
   * The {@code keys} or {@code entries} of a map, whose nodes end in key, value, left and right.
   */
  private Expr flatten(String what, WrittenType map, Expr value) {
    return flatten(what, map, value, Expr.list(List.of(), builtIns, value.at()));
  }

  private Expr flatten(String what, WrittenType map, Expr value, Expr after) {
    Position at = value.at();
    Function<List<Expr>, Expr> body =
        xs ->
            cases(
                map,
                xs.get(0),
                (index, x) -> {
                  if (index == 0) {
                    return xs.get(1);
                  }
                  List<Expr> node = x.fields().subList(x.fields().size() - 4, x.fields().size());
                  Expr item =
                      what.equals("keys")
                          ? node.get(0)
                          : new Expr.Construction(builtIns.tuple(2), node.subList(0, 2), at);
                  List<Expr> cell = List.of(item, flatten(what, map, node.get(3), xs.get(1)));
                  return flatten(
                      what, map, node.get(2), new Expr.Construction(builtIns.cons(), cell, at));
                });
    return call(define(what, map, 2, body, at), value, after);
  }

  private WrittenType entriesType(WrittenType map) {
    DataType pair = Objects.requireNonNull(builtIns.tuple(2).type());
    return listOf(new WrittenType.Named(pair, ((WrittenType.Named) map).arguments()));
  }

  private WrittenType listOf(WrittenType element) {
    return new WrittenType.Named(builtIns.list(), List.of(element));
  }

  private static boolean isMap(WrittenType type) {
    return isPredefined(type, "Map");
  }

  private static boolean isPredefined(WrittenType type, String name) {
    DataType data = ((WrittenType.Named) type).type();
    return Program.isInPrelude(data.declaredAt()) && data.name().equals(name);
  }

  private Expr cases(WrittenType type, Expr value, BiFunction<Integer, Opened, Expr> body) {
    List<Expr.Clause> clauses = new ArrayList<>();
    for (Tag tag : tags(type)) {
      Opened opened = open(type, tag, "x", value.at());
      clauses.add(new Expr.Clause(opened.pattern(), body.apply(clauses.size(), opened)));
    }
    return new Expr.Match(value, clauses, value.at());
  }

  private List<Tag> tags(WrittenType type) {
    DataType data = ((WrittenType.Named) type).type();
    return data == builtIns.bool() ? List.of(Tag.FALSE, Tag.TRUE) : List.copyOf(data.tags());
  }

  private static Opened open(WrittenType type, Tag tag, String name, Position at) {
    WrittenType.Named named = (WrittenType.Named) type;
    DataType data = named.type();
    List<Variable> fields = Stream.generate(() -> new Variable(name)).limit(tag.arity()).toList();
    return new Opened(
        new CasePattern.Constructed(
            new Variant(tag, data),
            fields.stream().<CasePattern>map(field -> new CasePattern.Any(field, at)).toList(),
            at),
        fields.stream().<Expr>map(field -> new Expr.Use(field, at)).toList(),
        data.fields(tag).stream()
            .map(field -> field.with(p -> named.arguments().get(data.parameters().indexOf(p))))
            .toList());
  }

  private @Nullable Scalar scalarOf(WrittenType type) {
    return type instanceof WrittenType.Named named ? builtIns.scalarOf(named.type()) : null;
  }

  private Expr choice(Expr condition, Expr yes, Expr no) {
    return Expr.conditional(condition, yes, no, builtIns, condition.at());
  }

  private Expr truth(boolean value, Position at) {
    return new Expr.Construction(builtIns.truth(value), List.of(), at);
  }

  private static Expr call(Expr function, Expr... arguments) {
    return Expr.application(function, List.of(arguments));
  }

  private static Expr text(String text, Position at) {
    return new Expr.Literal(text, at);
  }

  private static Expr join(Expr left, Expr right) {
    return primitive("stringAdd", left.at(), left, right);
  }

  private static Expr primitive(String name, Position at, Expr... operands) {
    return new Expr.Computation(Primitive.named(name).orElseThrow(), List.of(operands), at);
  }
}
