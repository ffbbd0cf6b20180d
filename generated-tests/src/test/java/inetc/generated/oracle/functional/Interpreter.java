package inetc.generated.oracle.functional;

import static inetc.generated.oracle.functional.Ast.app;
import static inetc.generated.oracle.functional.Ast.con;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The papers' big-step semantics, with environments for their substitutions. */
public final class Interpreter {
  /** What a program that fails gives in place of a result. */
  public static final String FAILS = "fails";

  private static final int FUEL = 3000;
  private static final int MAX_DEPTH = 150;

  private sealed interface Value {}

  private record Data(String name, List<Supplier<Value>> fields) implements Value {}

  private record Closure(Ast.Lam code, Env env) implements Value {}

  private record Int(long value) implements Value {}

  /** What an {@link Ast.Lit} holds. */
  private record Plain(Object value) implements Value {}

  private static final List<String> CONSTRUCTOR_ORDER =
      List.of("False", "True", "Nil", "Cons", Ty.EMPTY, Ty.LINK, "Leaf", "Tip", "Node");

  private record Env(String name, Supplier<Value> value, Env outer) {
    Value get(String wanted) {
      return name.equals(wanted) ? value.get() : outer.get(wanted);
    }
  }

  /** A part of a case's subject, which the case evaluates at most once. */
  private static final class Part {
    final Supplier<Value> source;
    Value value;
    List<Part> fields = List.of();

    Part(Supplier<Value> source) {
      this.source = source;
    }
  }

  private static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stop(String outcome) {
      super(outcome, null, false, false);
    }
  }

  private final Dialect dialect;
  private final String strategy;
  private int fuel = FUEL;
  private int depth;

  private Interpreter(Dialect dialect, String strategy) {
    this.dialect = dialect;
    this.strategy = strategy;
  }

  /** The result as it prints in {@code notation}, or {@link #FAILS}; empty if it takes long. */
  public static Optional<String> run(RandomProgram program, String strategy, Dialect notation) {
    Interpreter interpreter = new Interpreter(program.dialect, strategy);
    try {
      Env env = new Env("fold_List", () -> interpreter.evaluate(foldList(), null), null);
      for (Map.Entry<String, Ast> definition : program.definitions.entrySet()) {
        env = new Env(definition.getKey(), interpreter.delay(definition.getValue(), env), env);
      }
      return Optional.of(
          interpreter.show(interpreter.evaluate(program.term, env), notation, false));
    } catch (Stop stop) {
      return Optional.ofNullable(stop.getMessage());
    }
  }

  private static Ast foldList() {
    Ast n = new Ast.Var("n");
    Ast c = new Ast.Var("c");
    Ast h = new Ast.Var("h");
    Ast t = new Ast.Var("t");
    List<Ast> bodies = List.of(n, app(c, h, app(new Ast.Var("fold"), n, c, t)));
    Ast match = new Ast.Case(new Ast.Var("l"), List.of(con("Nil"), con("Cons", h, t)), bodies);
    return new Ast.Rec("fold", new Ast.Lam("n", new Ast.Lam("c", new Ast.Lam("l", match))));
  }

  private void step() {
    if (--fuel < 0 || depth > MAX_DEPTH) {
      throw new Stop(null);
    }
  }

  private Supplier<Value> delay(Ast term, Env env) {
    return shared(() -> evaluate(term, env));
  }

  private Supplier<Value> shared(Supplier<Value> computation) {
    Part part = new Part(computation);
    return strategy.equals("name") ? computation : () -> force(part);
  }

  private Supplier<Value> pass(Supplier<Value> computation) {
    Supplier<Value> argument = shared(computation);
    if (strategy.equals("value") || strategy.equals("parallel")) {
      Value value = argument.get();
      return () -> value;
    }
    return argument;
  }

  private Supplier<Value> pass(Ast term, Env env) {
    return pass(() -> evaluate(term, env));
  }

  private Value evaluate(Ast term, Env env) {
    step();
    depth++;
    Value value = reduce(term, env);
    depth--;
    return value;
  }

  private Value reduce(Ast term, Env env) {
    if (term instanceof Ast.Var variable) {
      return env.get(variable.name());
    } else if (term instanceof Ast.Lam function) {
      return new Closure(function, env);
    } else if (term instanceof Ast.App applied) {
      Closure f = (Closure) evaluate(applied.function(), env);
      Env inner = new Env(f.code().parameter(), pass(applied.argument(), env), f.env());
      return evaluate(f.code().body(), inner);
    } else if (term instanceof Ast.Con built) {
      return new Data(built.name(), built.fields().stream().map(t -> pass(t, env)).toList());
    } else if (term instanceof Ast.Num n) {
      return dialect != Dialect.BNL
          ? new Int(n.value())
          : evaluate(n.value() == 0 ? con("Zero") : con("Suc", new Ast.Num(n.value() - 1)), env);
    } else if (term instanceof Ast.Lit literal) {
      return new Plain(literal.value());
    } else if (term instanceof Ast.Call call) {
      return call(call.function(), evaluate(call.argument(), env));
    } else if (term instanceof Ast.Op op) {
      return operate(op, env);
    } else if (term instanceof Ast.Case match) {
      return match(match, env);
    } else if (term instanceof Ast.Let let) {
      return evaluate(let.body(), new Env(let.name(), pass(let.value(), env), env));
    } else if (term instanceof Ast.Rec rec) {
      return evaluate(rec.body(), new Env(rec.self(), () -> evaluate(rec, env), env));
    } else if (term instanceof Ast.Letrec group) {
      Env inner = env;
      for (int i = 0; i < group.names().size(); i++) {
        Ast member = new Ast.Letrec(group.names(), group.values(), group.values().get(i));
        inner = new Env(group.names().get(i), () -> evaluate(member, env), inner);
      }
      return evaluate(group.body(), inner);
    }
    Ast.Iter iter = (Ast.Iter) term;
    Data subject = (Data) evaluate(iter.subject(), env);
    Supplier<Value> base = () -> evaluate(iter.base(), env);
    return iterate(iter, subject, iter.operator().equals("acclist") ? pass(base) : base, env);
  }

  private Value iterate(Ast.Iter iter, Data subject, Supplier<Value> base, Env env) {
    step();
    List<Supplier<Value>> fields = subject.fields();
    if (fields.isEmpty()) {
      return subject.name().equals("True") ? evaluate(iter.step(), env) : base.get();
    }
    Supplier<Value> rest = fields.get(fields.size() - 1);
    Supplier<Value> below =
        iter.operator().equals("acclist")
            ? base
            : pass(() -> iterate(iter, (Data) rest.get(), base, env));
    List<Supplier<Value>> bound =
        iter.operator().equals("iterlist")
            ? List.of(fields.get(0), below)
            : List.of(below, fields.get(0));
    Env inner = env;
    for (int i = 0; i < iter.binders().size(); i++) {
      inner = new Env(iter.binders().get(i), bound.get(i), inner);
    }
    return iter.operator().equals("acclist")
        ? iterate(iter, (Data) rest.get(), pass(iter.step(), inner), env)
        : evaluate(iter.step(), inner);
  }

  private Value call(String function, Value argument) {
    if (function.equals("show")) {
      return new Plain(show(argument, Dialect.FUN, false));
    } else if (argument instanceof Plain plain) {
      return plain.value() instanceof Double x
          ? new Plain(-x)
          : new Int(plain.value().toString().codePoints().count());
    }
    long length = 0;
    for (Data rest = (Data) argument; !rest.fields().isEmpty(); length++) {
      rest = (Data) rest.fields().get(1).get();
    }
    return new Int(length);
  }

  private Value operate(Ast.Op op, Env env) {
    String operator = op.operator();
    Value left = evaluate(op.left(), env);
    if (operator.equals("&&") || operator.equals("||")) {
      return left.equals(truth(operator.equals("||"))) ? left : evaluate(op.right(), env);
    } else if (operator.equals("++") && left instanceof Data list) {
      return append(list, pass(op.right(), env));
    }
    Value right = evaluate(op.right(), env);
    if (left instanceof Int a) {
      return operate(operator, a.value(), ((Int) right).value());
    } else if (operator.equals("++")) {
      return new Plain("" + ((Plain) left).value() + ((Plain) right).value());
    } else if (left instanceof Plain a && a.value() instanceof Double x) {
      return operate(operator, x.doubleValue(), ((Double) ((Plain) right).value()).doubleValue());
    }
    return operate(operator, compare(left, right), 0);
  }

  private Value append(Data list, Supplier<Value> after) {
    step();
    return list.fields().isEmpty()
        ? after.get()
        : new Data(
            Ty.LINK,
            List.of(
                list.fields().get(0),
                pass(() -> append((Data) list.fields().get(1).get(), after))));
  }

  /** Looks no further than the first difference. */
  private long compare(Value left, Value right) {
    step();
    if (left instanceof Int a) {
      return Long.compare(a.value(), ((Int) right).value());
    } else if (left instanceof Plain a && right instanceof Plain b) {
      if (a.value() instanceof Double x && b.value() instanceof Double y) {
        return x < y ? -1 : x.doubleValue() == y.doubleValue() ? 0 : 1;
      }
      return a.value() instanceof Integer x
          ? x - (Integer) b.value()
          : Arrays.compare(
              a.value().toString().codePoints().toArray(),
              b.value().toString().codePoints().toArray());
    }
    Data a = (Data) left;
    Data b = (Data) right;
    long order = CONSTRUCTOR_ORDER.indexOf(a.name()) - (long) CONSTRUCTOR_ORDER.indexOf(b.name());
    for (int i = 0; order == 0 && i < a.fields().size(); i++) {
      order = compare(a.fields().get(i).get(), b.fields().get(i).get());
    }
    return order;
  }

  private static Value truth(boolean value) {
    return new Data(value ? "True" : "False", List.of());
  }

  private static Value operate(String operator, double a, double b) {
    return switch (operator) {
      case "+" -> new Plain(a + b);
      case "-" -> new Plain(a - b);
      case "*" -> new Plain(a * b);
      case "/" -> new Plain(a / b);
      default ->
          truth(
              List.of(
                      (a < b ? "!= < <=" : a == b ? "== <= >=" : a > b ? "!= > >=" : "!=")
                          .split(" "))
                  .contains(operator));
    };
  }

  private static Value operate(String operator, long left, long right) {
    BigInteger a = BigInteger.valueOf(left);
    BigInteger b = BigInteger.valueOf(right);
    try {
      return switch (operator) {
        case "+" -> new Int(a.add(b).longValueExact());
        case "-" -> new Int(a.subtract(b).longValueExact());
        case "*" -> new Int(a.multiply(b).longValueExact());
        case "/" -> new Int(a.divide(b).longValueExact());
        case "%" -> new Int(a.remainder(b).longValueExact());
        default -> {
          String holding = left < right ? "!= < <=" : left == right ? "== <= >=" : "!= > >=";
          yield new Data(
              List.of(holding.split(" ")).contains(operator) ? "True" : "False", List.of());
        }
      };
    } catch (ArithmeticException e) {
      throw new Stop(FAILS);
    }
  }

  /** The first clause that matches. One that is already ruled out evaluates nothing more. */
  private Value match(Ast.Case match, Env env) {
    Part subject = new Part(pass(match.subject(), env));
    for (int i = 0; i < match.patterns().size(); i++) {
      Ast pattern = match.patterns().get(i);
      Ast body = match.bodies().get(i);
      if (!fits(pattern, subject, false)) {
        if (match.bodies().subList(0, i).stream().anyMatch(Ast.When.class::isInstance)) {
          expectNoFailure(pattern, subject.source);
        }
      } else if (fits(pattern, subject, true)) {
        Env inner = bind(pattern, subject, env);
        if (!(body instanceof Ast.When when)) {
          return evaluate(body, inner);
        } else if (evaluate(when.condition(), inner).equals(truth(true))) {
          return evaluate(when.body(), inner);
        }
      }
    }
    throw new Stop(FAILS);
  }

  /**
   * After a guard, a clause that is ruled out may be tried or not, so a failure in it says nothing.
   */
  private static void expectNoFailure(Ast pattern, Supplier<Value> subject) {
    try {
      fits(pattern, new Part(subject), true);
    } catch (Stop either) {
      throw new Stop(null);
    }
  }

  private static boolean fits(Ast pattern, Part part, boolean evaluating) {
    if (pattern instanceof Ast.Var || (part.value == null && !evaluating)) {
      return true;
    } else if (pattern instanceof Ast.Lit literal) {
      return force(part).equals(new Plain(literal.value()));
    } else if (pattern instanceof Ast.Num number) {
      return force(part).equals(new Int(number.value()));
    }
    Ast.Con wanted = (Ast.Con) pattern;
    return ((Data) force(part)).name().equals(wanted.name())
        && IntStream.range(0, part.fields.size())
            .allMatch(i -> fits(wanted.fields().get(i), part.fields.get(i), evaluating));
  }

  private static Value force(Part part) {
    if (part.value == null) {
      part.value = part.source.get();
      if (part.value instanceof Data data) {
        part.fields = data.fields().stream().map(Part::new).toList();
      }
    }
    return part.value;
  }

  private static Env bind(Ast pattern, Part part, Env env) {
    Env inner = pattern instanceof Ast.Var v ? new Env(v.name(), part.source, env) : env;
    for (int i = 0; pattern instanceof Ast.Con c && i < c.fields().size(); i++) {
      inner = bind(c.fields().get(i), part.fields.get(i), inner);
    }
    return inner;
  }

  private String show(Value value, Dialect notation, boolean operand) {
    fuel -= 2;
    step();
    if (value instanceof Plain plain) {
      return plain.value() instanceof Double
          ? plain.value().toString()
          : AstWriter.quote(plain.value());
    }
    if (!(value instanceof Data data)) {
      return value instanceof Int n ? String.valueOf(n.value()) : "<function>";
    }
    List<String> fields = new ArrayList<>();
    for (Supplier<Value> field : data.fields()) {
      fields.add(show(field.get(), notation, Character.isLetter(data.name().charAt(0))));
    }
    if (data.name().equals(Ty.TUPLE)) {
      return "(" + String.join(", ", fields) + ")";
    } else if (notation.hasPatterns() && !data.name().equals(Ty.LINK)) {
      if (fields.isEmpty() || notation == Dialect.FUN) {
        return data.name() + (fields.isEmpty() ? "" : "(" + String.join(", ", fields) + ")");
      }
      return (operand ? "(%s %s)" : "%s %s").formatted(data.name(), String.join(" ", fields));
    }
    return switch (data.name()) {
      case "True" -> notation == Dialect.BNL ? "tt" : "true";
      case "False" -> notation == Dialect.BNL ? "ff" : "false";
      case "Zero" -> "0";
      case "Suc" -> String.valueOf(Long.parseLong(fields.get(0)) + 1);
      case "Nil" -> "[]";
      default ->
          "["
              + fields.get(0)
              + (fields.get(1).equals("[]") ? "" : ", ")
              + fields.get(1).substring(1);
    };
  }
}
