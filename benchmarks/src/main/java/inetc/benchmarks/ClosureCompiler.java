package inetc.benchmarks;

import inetc.lam.syntax.Binder;
import inetc.lam.syntax.Lambda;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What one would write in Java in place of a λ-term: a class for each abstraction, and one for each
 * suspended argument, which is updated in place. The program is the class {@code Net}, and prints
 * the normal form in textbook notation.
 */
final class ClosureCompiler {
  private static final String PROGRAM =
      """
      public final class Net {
        abstract static class Value {
          Value force() { return this; }
          abstract Value apply(Value argument);
        }

        abstract static class Suspension extends Value {
          private Value value;
          abstract Value compute();
          final Value force() { return value != null ? value : (value = compute()); }
          final Value apply(Value argument) { return force().apply(argument); }
        }

        static final class Variable extends Value {
          final String name;
          Variable(String name) { this.name = name; }
          Value apply(Value argument) { return new Stuck(this, argument); }
        }

        static final class Stuck extends Value {
          final Value function, argument;
          Stuck(Value function, Value argument) { this.function = function; this.argument = argument; }
          Value apply(Value argument) { return new Stuck(this, argument); }
        }

        interface Body { Value apply(Value argument); }

        static final class Function extends Value {
          final Body body;
          Function(Body body) { this.body = body; }
          Value apply(Value argument) { return body.apply(argument); }
        }

        static void print(Value value, int depth, StringBuilder out) {
          if (value instanceof Variable variable) {
            out.append(variable.name);
          } else if (value instanceof Stuck stuck) {
            print(stuck.function, depth, out);
            Value argument = stuck.argument.force();
            if (argument instanceof Variable variable) {
              out.append(' ').append(variable.name);
            } else {
              print(argument, depth, out.append(" ("));
              out.append(')');
            }
          } else {
            String name = "v".concat(Integer.toString(depth));
            out.append('\\\\').append(name).append('.');
            print(value.apply(new Variable(name)), depth + 1, out);
          }
        }

        public static void main(String[] args) {
          Runnable run = new Runnable() {
            public void run() {
              StringBuilder out = new StringBuilder();
              print(%s, 1, out);
              System.out.println(out);
            }
          };
          new Thread(null, run, "deep", 4L << 30).start();
        }

      %s}
      """;

  private final boolean strict;
  private final StringBuilder members = new StringBuilder();
  private final Map<Binder, String> names = new HashMap<>();

  /** Whether each definition seen so far is closed, and so a static field. */
  private final Map<Binder, Boolean> closed = new HashMap<>();

  private int classes;

  private ClosureCompiler(boolean strict) {
    this.strict = strict;
  }

  static String lazy(Lambda term) {
    return new ClosureCompiler(false).program(term);
  }

  /** With Java's lambdas and no suspensions, which suits only a term that has no recursion. */
  static String strict(Lambda term) {
    return new ClosureCompiler(true).program(term);
  }

  private String program(Lambda term) {
    String main = evaluated(term);
    return PROGRAM.formatted(main, members);
  }

  private String name(Binder variable) {
    return names.computeIfAbsent(variable, unused -> "x" + names.size());
  }

  private boolean isStatic(Binder variable) {
    Lambda definition = variable.definition();
    if (definition != null && !closed.containsKey(variable)) {
      boolean isClosed = free(definition).isEmpty();
      closed.put(variable, isClosed);
      if (isClosed) {
        if (definition instanceof Lambda.Fix fix) {
          names.put(fix.self(), name(variable));
          closed.put(fix.self(), true);
          definition = fix.body();
        }
        String value = value(definition);
        members.append("  static final Value %s = %s;\n".formatted(name(variable), value));
      }
    }
    return closed.getOrDefault(variable, false);
  }

  private Set<Binder> free(Lambda term) {
    Set<Binder> free = new LinkedHashSet<>();
    if (term instanceof Lambda.Use use && !isStatic(use.variable())) {
      free.add(use.variable());
    } else if (term instanceof Lambda.Application application) {
      free.addAll(free(application.function()));
      free.addAll(free(application.argument()));
    } else if (term instanceof Lambda.Abstraction abstraction) {
      free.addAll(free(abstraction.body()));
      free.remove(abstraction.parameter());
    } else if (term instanceof Lambda.Fix fix) {
      free.addAll(free(fix.body()));
      free.remove(fix.self());
    } else if (term instanceof Lambda.Let let) {
      free.addAll(free(asRedex(let)));
    }
    return free;
  }

  private Lambda asRedex(Lambda.Let let) {
    return isStatic(let.defined())
        ? let.body()
        : new Lambda.Application(new Lambda.Abstraction(let.defined(), let.body()), let.value());
  }

  /** An expression for the term's weak head normal form. */
  private String evaluated(Lambda term) {
    if (term instanceof Lambda.Application application) {
      Lambda function = application.function();
      String receiver = function instanceof Lambda.Use ? value(function) : evaluated(function);
      return receiver + ".apply(" + value(application.argument()) + ")";
    } else if (term instanceof Lambda.Let let) {
      return evaluated(asRedex(let));
    }
    return value(term) + (strict || term instanceof Lambda.Abstraction ? "" : ".force()");
  }

  /** An expression for a value or a suspension. */
  private String value(Lambda term) {
    if (term instanceof Lambda.Use use) {
      return (isStatic(use.variable()) ? "Net." : "") + name(use.variable());
    } else if (term instanceof Lambda.Free free) {
      return free.name()
          .chars()
          .mapToObj(Integer::toString)
          .collect(Collectors.joining(", ", "new Variable(new String(new char[] {", "}))"));
    } else if (strict && term instanceof Lambda.Fix) {
      throw new IllegalArgumentException("a recursive term cannot be evaluated strictly");
    } else if (strict) {
      return term instanceof Lambda.Abstraction lambda
          ? "new Function(" + name(lambda.parameter()) + " -> " + evaluated(lambda.body()) + ")"
          : evaluated(term);
    }
    return newClass(term);
  }

  private String newClass(Lambda term) {
    List<String> fields = free(term).stream().map(this::name).toList();
    String type = "C" + classes++;
    Lambda code = term;
    StringBuilder body = new StringBuilder();
    if (term instanceof Lambda.Fix fix) {
      body.append("Value %s = this; ".formatted(name(fix.self())));
      code = fix.body();
    }
    String method;
    if (code instanceof Lambda.Abstraction lambda) {
      method = "Value apply(Value " + name(lambda.parameter()) + ")";
      body.append("return ").append(evaluated(lambda.body()));
    } else {
      method = "Value compute()";
      fields.forEach(f -> body.append("Value %1$s = this.%1$s; this.%1$s = null; ".formatted(f)));
      body.append("return ").append(evaluated(code));
    }
    members.append(
        "  static final class %s extends %s {\n    %s\n    %s(%s) { %s }\n    %s { %s; }\n  }\n"
            .formatted(
                type,
                code instanceof Lambda.Abstraction ? "Value" : "Suspension",
                each(fields, "Value %s;", " "),
                type,
                each(fields, "Value %s", ", "),
                each(fields, "this.%1$s = %1$s;", " "),
                method,
                body));
    return "new " + type + "(" + String.join(", ", fields) + ")";
  }

  private static String each(List<String> fields, String format, String separator) {
    return fields.stream().map(format::formatted).collect(Collectors.joining(separator));
  }
}
