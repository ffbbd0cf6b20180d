package inetc.benchmarks;

import static java.util.Objects.requireNonNull;

import inetc.benchmarks.DeBruijn.Abs;
import inetc.benchmarks.DeBruijn.App;
import inetc.benchmarks.DeBruijn.Free;
import inetc.benchmarks.DeBruijn.Let;
import inetc.benchmarks.DeBruijn.Var;
import org.jspecify.annotations.Nullable;

/**
 * The baseline for λ programs: a plain call-by-need evaluator, with closures, linked environments
 * and thunks that are updated in place. Tail calls are loops, a variable or an abstraction as an
 * argument makes no new thunk to force, and recursion ties the knot.
 */
final class ClosureEvaluator {
  private sealed interface Value {}

  private record Closure(DeBruijn body, @Nullable Environment environment) implements Value {}

  private record Head(String name) implements Value {}

  private record Stuck(Value function, Thunk argument) implements Value {}

  private record Environment(Thunk first, @Nullable Environment rest) {}

  private static final class Thunk {
    @Nullable DeBruijn term;
    @Nullable Environment environment;
    @Nullable Value value;

    Thunk(@Nullable DeBruijn term, @Nullable Environment environment, @Nullable Value value) {
      this.term = term;
      this.environment = environment;
      this.value = value;
    }

    Value force() {
      if (value == null) {
        Environment captured = environment;
        environment = null;
        value = evaluate(requireNonNull(term), captured);
      }
      return value;
    }
  }

  private ClosureEvaluator() {}

  /** The normal form, in textbook notation. */
  static String normalise(DeBruijn term) {
    StringBuilder text = new StringBuilder();
    print(evaluate(term, null), 0, text);
    return text.toString();
  }

  private static Value evaluate(DeBruijn start, @Nullable Environment outer) {
    DeBruijn term = start;
    Environment environment = outer;
    while (true) {
      if (term instanceof App app) {
        Value function = evaluate(app.function(), environment);
        Thunk argument = delay(app.argument(), environment);
        if (!(function instanceof Closure closure)) {
          return new Stuck(function, argument);
        }
        term = closure.body();
        environment = new Environment(argument, closure.environment());
      } else if (term instanceof Var variable) {
        return lookUp(variable, environment).force();
      } else if (term instanceof Abs abs) {
        return new Closure(abs.body(), environment);
      } else if (term instanceof Let let) {
        Thunk defined = new Thunk(let.value(), null, null);
        environment = new Environment(defined, environment);
        defined.environment = environment;
        term = let.body();
      } else {
        return new Head(((Free) term).name());
      }
    }
  }

  private static Thunk delay(DeBruijn term, @Nullable Environment environment) {
    if (term instanceof Var variable) {
      return lookUp(variable, environment);
    }
    return term instanceof Abs abs
        ? new Thunk(null, null, new Closure(abs.body(), environment))
        : new Thunk(term, environment, null);
  }

  private static Thunk lookUp(Var variable, @Nullable Environment environment) {
    Environment frame = requireNonNull(environment);
    for (int i = variable.index(); i > 0; i--) {
      frame = requireNonNull(frame.rest());
    }
    return frame.first();
  }

  private static void print(Value value, int depth, StringBuilder text) {
    if (value instanceof Head head) {
      text.append(head.name());
    } else if (value instanceof Closure closure) {
      String name = "v" + (depth + 1);
      Thunk variable = new Thunk(null, null, new Head(name));
      text.append('\\').append(name).append('.');
      print(
          evaluate(closure.body(), new Environment(variable, closure.environment())),
          depth + 1,
          text);
    } else if (value instanceof Stuck stuck) {
      print(stuck.function(), depth, text);
      Value argument = stuck.argument().force();
      text.append(argument instanceof Head ? " " : " (");
      print(argument, depth, text);
      text.append(argument instanceof Head ? "" : ")");
    }
  }
}
