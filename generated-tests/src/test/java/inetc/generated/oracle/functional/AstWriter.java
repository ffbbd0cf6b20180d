package inetc.generated.oracle.functional;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Writes a term in the syntax of one language, with parentheses around all that could need them.
 */
record AstWriter(Dialect dialect, boolean hiddenRules) {
  String write(Ast term) {
    if (term instanceof Ast.Var variable) {
      return variable.name();
    } else if (term instanceof Ast.Lit literal) {
      return literal.value() instanceof Double
          ? "(" + literal.value() + ")"
          : quote(literal.value());
    } else if (term instanceof Ast.Call call) {
      return "(" + call.function() + " " + write(call.argument()) + ")";
    } else if (term instanceof Ast.Num number
        && number.value() == Long.MAX_VALUE
        && dialect == Dialect.FUN) {
      return "0x7fff_ffff_ffff_ffff";
    } else if (term instanceof Ast.Num number) {
      return number.value() < 0 ? "(" + number.value() + ")" : String.valueOf(number.value());
    } else if (term instanceof Ast.Lam function) {
      String form = by("(\\%s. %s)", "(λ%s. %s)", "(fn %s. %s)", "(%s -> %s)");
      return form.formatted(function.parameter(), write(function.body()));
    } else if (term instanceof Ast.App applied) {
      return "(" + write(applied.function()) + " " + write(applied.argument()) + ")";
    } else if (term instanceof Ast.Con constructor) {
      return constructor(
          constructor.name(), constructor.fields().stream().map(this::write).toList());
    } else if (term instanceof Ast.Op op) {
      String dot = dialect == Dialect.RHO && op.operator().matches("[<>]") ? "." : "";
      return "(%s %s%s %s)".formatted(write(op.left()), dot, op.operator(), write(op.right()));
    } else if (term instanceof Ast.Case match) {
      return match(match);
    } else if (term instanceof Ast.Let let) {
      String form = dialect == Dialect.RHO ? "([%s << %s] %s)" : "(let %s = %s in %s)";
      return form.formatted(let.name(), write(let.value()), write(let.body()));
    } else if (term instanceof Ast.Letrec letrec) {
      String group =
          IntStream.range(0, letrec.names().size())
              .mapToObj(i -> letrec.names().get(i) + " = " + write(letrec.values().get(i)))
              .collect(joining(dialect == Dialect.RHO ? ", " : " and "));
      return by("", "", "(letrec %s in %s)", "([%s] %s)").formatted(group, write(letrec.body()));
    } else if (term instanceof Ast.Rec rec) {
      String form = by("", "(rec %s. %s)", "fix(fn %s. %s)", "(fix (%s -> %s))");
      return form.formatted(rec.self(), write(rec.body()));
    }
    Ast.Iter iter = (Ast.Iter) term;
    String binders = iter.binders().isEmpty() ? "" : "\\" + String.join(" ", iter.binders()) + ". ";
    return "%s(%s%s, %s, %s)"
        .formatted(
            iter.operator(),
            binders,
            write(iter.step()),
            write(iter.base()),
            write(iter.subject()));
  }

  static String quote(Object value) {
    return value instanceof Integer code
        ? "'" + Character.toString(code).replace("'", "\\'") + "'"
        : '"'
            + value.toString().replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n")
            + '"';
  }

  /** Where {@code .fun} has several ways to write something, its text chooses one. */
  private static int way(Object text, int ways) {
    return Math.floorMod(text.hashCode(), ways);
  }

  private static String inFun(String name, List<String> fields) {
    String listed = "(" + String.join(", ", fields) + ")";
    if (name.equals(Ty.LINK)) {
      return fields.get(1).startsWith("[")
          ? "["
              + fields.get(0)
              + (fields.get(1).equals("[]") ? "" : ", ")
              + fields.get(1).substring(1)
          : "(" + String.join(" :: ", fields) + ")";
    } else if (name.equals(Ty.TUPLE) || fields.isEmpty()) {
      return fields.isEmpty() ? name : listed;
    }
    return way(fields, 2) == 0 ? name + listed : "(" + name + " " + String.join(" ", fields) + ")";
  }

  /** A case, the equations of a local function, or a pattern after {@code let} or {@code fn}. */
  private String inFun(Ast.Case match) {
    String subject = write(match.subject());
    int way = way(subject, 4);
    if (way < 2 && match.bodies().size() == 1 && !(match.bodies().get(0) instanceof Ast.When)) {
      String form = way == 0 ? "((fn %s -> %3$s) %2$s)" : "(let (%s) = %s in %s)";
      return form.formatted(write(match.patterns().get(0)), subject, write(match.bodies().get(0)));
    }
    boolean equations = way % 2 == 1;
    boolean curried =
        equations
            && isTuple(match.subject())
            && match.patterns().stream().allMatch(AstWriter::isTuple);
    List<String> clauses = new ArrayList<>();
    for (int i = 0; i < match.bodies().size(); i++) {
      Ast body = match.bodies().get(i);
      String guard = body instanceof Ast.When when ? " | " + write(when.condition()) : "";
      clauses.add(
          (equations ? "cases " : "")
              + arguments(match.patterns().get(i), curried)
              + guard
              + (equations ? " = " : way == 0 ? " -> " : " ~> ")
              + write(body instanceof Ast.When when ? when.body() : body));
    }
    return equations
        ? "(let %s in cases %s)"
            .formatted(
                String.join("; ", clauses), curried ? arguments(match.subject(), true) : subject)
        : "case %s of (%s)".formatted(subject, String.join(", ", clauses));
  }

  private String arguments(Ast term, boolean curried) {
    return curried
        ? ((Ast.Con) term).fields().stream().map(this::write).collect(joining(" "))
        : write(term);
  }

  private static boolean isTuple(Ast term) {
    return term instanceof Ast.Con tuple && tuple.name().equals(Ty.TUPLE);
  }

  private String constructor(String name, List<String> fields) {
    String listed = fields.isEmpty() ? "" : "(" + String.join(", ", fields) + ")";
    return switch (dialect) {
      case BNL ->
          Map.of("True", "tt", "False", "ff", "Zero", "0")
                  .getOrDefault(name, name.toLowerCase(Locale.ROOT))
              + listed;
      case BLR ->
          fields.isEmpty()
              ? name.toLowerCase(Locale.ROOT).replace("nil", "[]")
              : "(" + String.join(" :: ", fields) + ")";
      case FUN -> inFun(name, fields);
      case RHO -> fields.isEmpty() ? name : "(" + name + " " + String.join(" ", fields) + ")";
    };
  }

  private String match(Ast.Case match) {
    boolean conditional =
        match.patterns().equals(List.of(Ast.con("True"), Ast.con("False")))
            && match.bodies().stream().noneMatch(Ast.When.class::isInstance);
    if (dialect == Dialect.FUN && !conditional) {
      return inFun(match);
    }
    String subject = write(match.subject());
    List<String> bodies = match.bodies().stream().map(this::write).toList();
    if (dialect != Dialect.RHO && conditional) {
      return "(if %s then %s else %s)".formatted(subject, bodies.get(0), bodies.get(1));
    }
    String clause = by("", "%s -> %s", "", hiddenRules ? "(z -> z) (%s -> %s)" : "%s -> %s");
    String clauses =
        IntStream.range(0, bodies.size())
            .mapToObj(i -> clause.formatted(write(match.patterns().get(i)), bodies.get(i)))
            .collect(joining(dialect == Dialect.BLR ? "; " : ", "));
    return by("", "(case %s of %s)", "", "(<%2$s> %1$s)").formatted(subject, clauses);
  }

  private String by(String bnl, String blr, String fun, String rho) {
    return switch (dialect) {
      case BNL -> bnl;
      case BLR -> blr;
      case FUN -> fun;
      case RHO -> rho;
    };
  }
}
