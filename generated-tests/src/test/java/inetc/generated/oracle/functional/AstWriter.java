package inetc.generated.oracle.functional;

import static java.util.stream.Collectors.joining;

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
      case FUN -> name + listed;
      case RHO -> fields.isEmpty() ? name : "(" + name + " " + String.join(" ", fields) + ")";
    };
  }

  private String match(Ast.Case match) {
    String subject = write(match.subject());
    List<String> bodies = match.bodies().stream().map(this::write).toList();
    if (dialect != Dialect.RHO
        && match.patterns().equals(List.of(Ast.con("True"), Ast.con("False")))) {
      return "(if %s then %s else %s)".formatted(subject, bodies.get(0), bodies.get(1));
    }
    String clause =
        by("", "%s -> %s", "%s ~> %s", hiddenRules ? "(z -> z) (%s -> %s)" : "%s -> %s");
    String clauses =
        IntStream.range(0, bodies.size())
            .mapToObj(i -> clause.formatted(write(match.patterns().get(i)), bodies.get(i)))
            .collect(joining(dialect == Dialect.BLR ? "; " : ", "));
    return by("", "(case %s of %s)", "case %s of (%s)", "(<%2$s> %1$s)")
        .formatted(subject, clauses);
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
