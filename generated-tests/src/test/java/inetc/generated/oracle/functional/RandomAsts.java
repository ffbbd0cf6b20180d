package inetc.generated.oracle.functional;

import static inetc.generated.oracle.functional.Ast.app;
import static inetc.generated.oracle.functional.Ast.con;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Makes random terms of a given type. All their recursion is on something that gets smaller. */
final class RandomAsts {
  private static final List<String> NAMES = List.of("a", "b", "c", "r", "w", "x");

  private static final Map<Ty, List<Object>> LITERALS =
      Map.of(
          Ty.STRING, List.of("", "a", "ab", "\"é\n", "😀 and a tail that makes this a long one"),
          Ty.CHAR, List.of((int) 'a', (int) 'b', (int) '\'', 0x1F600),
          Ty.FLOAT, List.of(0.0, 1.5, -2.0, 1e300));

  private final Dialect dialect;
  private final Random random;
  private final String twice;
  private int unique;
  private boolean endless;

  RandomAsts(Dialect dialect, Random random, String twice) {
    this.dialect = dialect;
    this.random = random;
    this.twice = twice;
  }

  boolean madeEndlessList() {
    return endless;
  }

  Ty type(int depth) {
    if (dialect == Dialect.FUN && random.nextInt(5) < 2) {
      return switch (random.nextInt(depth == 0 ? 3 : 6)) {
        case 0 -> Ty.STRING;
        case 1 -> Ty.CHAR;
        case 2 -> Ty.FLOAT;
        case 3 -> Ty.of(Ty.TUPLE, type(depth - 1), type(depth - 1));
        default -> Ty.of(Ty.ITEMS, type(depth - 1));
      };
    }
    int choice = random.nextInt(depth == 0 ? 4 : 6 + depth * 2);
    if (choice >= 8) {
      return Ty.function(type(depth - 1), type(depth - 1));
    } else if (choice >= 4) {
      return choice == 4 && dialect.hasPatterns()
          ? Ty.of("Pair", type(depth - 1), type(depth - 1))
          : Ty.of("List", type(depth - 1));
    } else if (choice == 0 || dialect == Dialect.BLR) {
      return Ty.BOOL;
    }
    return dialect == Dialect.BNL ? Ty.NAT : choice == 1 ? Ty.TREE : Ty.INT;
  }

  Ast term(Ty type, Context context, int size) {
    int choice = size <= 1 ? random.nextInt(4) : random.nextInt(14);
    if (choice < 3 && (size <= 3 || choice == 0)) {
      List<Ast> uses = uses(type, context, size);
      if (!uses.isEmpty()) {
        return pick(uses);
      }
    }
    if (choice < 5) {
      return value(type, context, size);
    } else if (choice < 7) {
      return binding(type, context, size);
    } else if (choice == 7) {
      Ast function = term(Ty.function(type, type), context, size / 2);
      return app(new Ast.Var(twice), function, term(type, context, size / 2));
    } else if (dialect == Dialect.BNL) {
      return iteration(type, context, size);
    }
    return choice < 12 ? match(type, context, size) : recursion(type, context, size);
  }

  /** What is at hand and has the type, perhaps once it is applied. */
  private List<Ast> uses(Ty wanted, Context context, int size) {
    List<Ast> uses = new ArrayList<>();
    for (Context.Entry entry : context.entries()) {
      List<Ty> arguments = new ArrayList<>();
      Ty type = entry.type();
      while (size > 0 && type.isFunction() && !type.equals(wanted)) {
        arguments.add(type.arguments().get(0));
        type = type.arguments().get(1);
      }
      if (type.equals(wanted)) {
        uses.add(
            app(
                entry.term(),
                arguments.stream().map(t -> term(t, context, size / 2)).toArray(Ast[]::new)));
      }
    }
    return uses;
  }

  /** An overloaded operation or a connective of {@code .fun}; null if none gives this type. */
  private Ast operation(Ty type, Context context, int size) {
    Function<Ty, Ast> operand = wanted -> term(wanted, context, size / 2);
    BiFunction<String, Ty, Ast> infix =
        (signs, of) ->
            new Ast.Op(pick(List.of(signs.split(" "))), operand.apply(of), operand.apply(of));
    Ty any = type(2);
    if (type.equals(Ty.BOOL)) {
      return any.holdsFunction() || random.nextInt(4) == 0
          ? infix.apply("&& ||", Ty.BOOL)
          : infix.apply("== != < <= > >=", any);
    } else if (type.equals(Ty.INT)) {
      return new Ast.Call(
          "length", operand.apply(random.nextBoolean() ? Ty.STRING : Ty.of(Ty.ITEMS, any)));
    } else if (type.equals(Ty.FLOAT)) {
      return random.nextInt(5) == 0
          ? new Ast.Call("-", operand.apply(type))
          : infix.apply("+ - * /", type);
    } else if (type.equals(Ty.STRING) && random.nextBoolean() && !any.holdsFunction()) {
      return new Ast.Call("show", operand.apply(any));
    }
    return type.equals(Ty.STRING) || type.name().equals(Ty.ITEMS) ? infix.apply("++", type) : null;
  }

  private Ast value(Ty type, Context context, int size) {
    boolean operate =
        dialect == Dialect.FUN && size > 1 && random.nextInt(type.equals(Ty.INT) ? 8 : 3) < 2;
    Ast operation = operate ? operation(type, context, size) : null;
    if (operation != null || LITERALS.containsKey(type)) {
      return operation == null ? new Ast.Lit(pick(LITERALS.get(type))) : operation;
    }
    if (type.isFunction()) {
      String name = pick(NAMES);
      Context inner = context.with(name, type.arguments().get(0));
      return new Ast.Lam(name, term(type.arguments().get(1), inner, size - 1));
    } else if (size > 1 && dialect.hasPatterns() && (type.equals(Ty.INT) || type.equals(Ty.BOOL))) {
      String operators = type.equals(Ty.INT) ? "+ + - - * * / %" : "== != < <= > >=";
      Ast left = term(Ty.INT, context, size / 2);
      return new Ast.Op(pick(List.of(operators.split(" "))), left, term(Ty.INT, context, size / 2));
    } else if (type.equals(Ty.INT)) {
      return new Ast.Num(random.nextInt(60) == 0 ? Long.MAX_VALUE : random.nextInt(7) - 2);
    } else if (type.equals(Ty.NAT) && size <= 2) {
      return new Ast.Num(random.nextInt(7));
    }
    List<Ty> all = type.constructors();
    boolean small = size < 0 && !type.equals(Ty.BOOL);
    Ty chosen =
        small
            ? all.get(0)
            : all.get(Math.min(all.size() - 1, random.nextInt(all.size() + (size > 0 ? 1 : 0))));
    int share = size <= 1 ? size - 1 : size * 2 / 3;
    return new Ast.Con(
        chosen.name(), chosen.arguments().stream().map(t -> term(t, context, share)).toList());
  }

  private Ast binding(Ty type, Context context, int size) {
    Ty bound = type(2);
    Ast value = term(bound, context, size / 2);
    if (!dialect.hasPatterns() || random.nextBoolean()) {
      return app(term(Ty.function(bound, type), context, size * 2 / 3), value);
    }
    String name = pick(NAMES);
    return new Ast.Let(name, value, term(type, context.with(name, bound), size * 2 / 3));
  }

  private Ast iteration(Ty type, Context context, int size) {
    Ty element = type(0);
    Ty list = Ty.of("List", element);
    String operator = pick(List.of("iterbool", "iternat", "recnat", "iterlist", "acclist"));
    // The subject's type, and then each binder's.
    List<Ty> types =
        switch (operator) {
          case "iterbool" -> List.of(Ty.BOOL);
          case "iternat" -> List.of(Ty.NAT, type);
          case "recnat" -> List.of(Ty.NAT, type, Ty.NAT);
          case "iterlist" -> List.of(list, element, type);
          default -> List.of(list, type, element);
        };
    List<String> binders = new ArrayList<>();
    Context inner = context;
    for (Ty binder : types.subList(1, types.size())) {
      binders.add(pick(NAMES));
      inner = inner.with(binders.get(binders.size() - 1), binder);
    }
    Ast step = term(type, inner, size / 2);
    Ast base = term(type, context, size / 3);
    return new Ast.Iter(operator, binders, step, base, term(types.get(0), context, size / 3));
  }

  private Ast match(Ty type, Context context, int size) {
    List<Context.Entry> data =
        context.entries().stream().filter(e -> !e.type().isFunction()).toList();
    Ty inspected = !data.isEmpty() && random.nextBoolean() ? pick(data).type() : type(1);
    Ast subject = term(inspected, context, random.nextBoolean() ? 1 : size / 2);
    List<Ast> patterns = new ArrayList<>();
    List<Ast> bodies = new ArrayList<>();
    int clauses = dialect.hasPatterns() ? 1 + random.nextInt(4) : 2;
    for (int i = 0; i < clauses; i++) {
      Map<String, Ty> bound = new LinkedHashMap<>();
      if (dialect.hasPatterns()) {
        boolean catchAll = i == clauses - 1 && random.nextInt(12) > 0;
        patterns.add(pattern(inspected, catchAll ? 0 : 3, bound));
      } else {
        patterns.add(constructed(inspected.constructors().get(i), 0, bound));
      }
      Context inner = context;
      for (Map.Entry<String, Ty> variable : bound.entrySet()) {
        inner = inner.with(variable.getKey(), variable.getValue());
      }
      Ast body = term(type, inner, size / 2);
      boolean guarded = dialect == Dialect.FUN && random.nextInt(i == clauses - 1 ? 12 : 3) == 0;
      bodies.add(guarded ? new Ast.When(term(Ty.BOOL, inner, size / 3), body) : body);
    }
    return new Ast.Case(subject, patterns, bodies);
  }

  private Ast pattern(Ty type, int depth, Map<String, Ty> bound) {
    if (depth > random.nextInt(3) && !type.isFunction() && !type.equals(Ty.FLOAT)) {
      if (LITERALS.containsKey(type)) {
        return new Ast.Lit(pick(LITERALS.get(type)));
      }
      return type.equals(Ty.INT)
          ? new Ast.Num(random.nextInt(4) - 1)
          : constructed(pick(type.constructors()), depth - 1, bound);
    }
    String name = pick(NAMES);
    return new Ast.Var(bound.putIfAbsent(name, type) == null ? name : "_");
  }

  private Ast constructed(Ty constructor, int depth, Map<String, Ty> bound) {
    List<Ast> fields = constructor.arguments().stream().map(t -> pattern(t, depth, bound)).toList();
    return new Ast.Con(constructor.name(), fields);
  }

  private Ast recursion(Ty type, Context context, int size) {
    String self = fresh();
    int choice = random.nextInt(dialect == Dialect.BLR ? 2 : 4);
    if (choice == 0 && type.name().equals("List")) {
      endless = true;
      Ast head = term(type.arguments().get(0), context, size / 2);
      return new Ast.Rec(self, con("Cons", head, new Ast.Var(self)));
    } else if (choice == 2) {
      String other = fresh();
      List<Ast> values =
          List.of(countdown(other, type, context, size), countdown(self, type, context, size));
      Ast start = new Ast.Op("%", term(Ty.INT, context, size / 4), new Ast.Num(4));
      return new Ast.Letrec(List.of(self, other), values, app(new Ast.Var(self), start));
    }
    Ty element = type(0);
    Ty list = Ty.of("List", element);
    Ast base = term(type, context, size / 3);
    Ast subject = term(list, context, size / 3);
    if (choice == 3 && dialect == Dialect.FUN) {
      Ast step = term(Ty.function(element, Ty.function(type, type)), context, size / 2);
      return app(new Ast.Var("fold_List"), base, step, subject);
    }
    String whole = fresh();
    String head = fresh();
    String tail = fresh();
    Context inner =
        context
            .with(whole, list)
            .with(head, element)
            .with(tail, list)
            .with(app(new Ast.Var(self), new Ast.Var(tail)), type);
    List<Ast> patterns = List.of(con("Nil"), con("Cons", new Ast.Var(head), new Ast.Var(tail)));
    Ast body =
        new Ast.Case(new Ast.Var(whole), patterns, List.of(base, term(type, inner, size / 2)));
    return app(new Ast.Rec(self, new Ast.Lam(whole, body)), subject);
  }

  /** {@code fn n. if n <= 0 then … else … next (n - 1) …} */
  private Ast countdown(String next, Ty type, Context context, int size) {
    String n = fresh();
    Context counted = context.with(n, Ty.INT);
    Ast call = app(new Ast.Var(next), new Ast.Op("-", new Ast.Var(n), new Ast.Num(1)));
    Ast done = new Ast.Op("<=", new Ast.Var(n), new Ast.Num(0));
    Ast base = term(type, counted, size / 4);
    return new Ast.Lam(n, Ast.ifThen(done, base, term(type, counted.with(call, type), size / 3)));
  }

  private String fresh() {
    return "v" + unique++;
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
