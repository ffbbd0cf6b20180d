package inetc.functional.syntax;

import inetc.functional.core.Definition;
import inetc.functional.core.Expr;
import inetc.functional.core.Language;
import inetc.functional.core.PatternWriter;
import inetc.functional.core.Program;
import inetc.functional.core.Scalar;
import inetc.functional.core.Tag;
import inetc.functional.core.Variable;
import inetc.system.Operator;
import java.util.List;
import java.util.stream.Stream;

/** Writes a {@code .fun} program as {@code .rho} text, by the translation in the ρ paper. */
public final class RhoWriter {
  private static final int LOOSEST = 0;
  private static final int COMPARISON = 1;
  private static final int CONS = 2;
  private static final int APPLICATION = Operator.TIGHTEST;
  private static final int ATOM = APPLICATION + 1;

  /** Deeper structures are not indented further, so that the text stays linear in size. */
  private static final int MAX_INDENT = 20;

  private final StringBuilder text = new StringBuilder();
  private final RhoNames names = new RhoNames();
  private final boolean lines;
  private int indent;

  private RhoWriter(boolean lines) {
    this.lines = lines;
  }

  /** With {@code lines}, each definition and term takes one line. */
  public static String write(Program program, boolean lines) {
    RhoWriter writer = new RhoWriter(lines);
    List<Definition> all = program.groups().stream().flatMap(g -> g.members().stream()).toList();
    Stream.concat(program.definitions().stream(), all.stream())
        .map(Definition::variable)
        .distinct()
        .forEach(writer.names::bind);
    for (Definition definition : all) {
      writer.definition(definition);
      writer.text.append(";\n");
    }
    for (Expr term : program.terms()) {
      writer.write(term, LOOSEST);
      writer.text.append('\n');
    }
    return writer.text.toString();
  }

  private void definition(Definition definition) {
    text.append(names.of(definition.variable())).append(" = ");
    write(definition.value(), LOOSEST);
  }

  private void write(Expr annotated, int context) {
    Expr term = annotated.bare();
    boolean enclosed = precedence(term) < context;
    text.append(enclosed ? "(" : "");
    if (term instanceof Expr.Use use) {
      text.append(names.of(use.variable()));
    } else if (term instanceof Expr.Literal literal) {
      text.append(Scalar.spell(literal.value()));
    } else if (term instanceof Expr.Abstraction abstraction) {
      rule(abstraction.parameter(), abstraction.body());
    } else if (term instanceof Expr.Application application) {
      write(application.function(), APPLICATION);
      operand(application.argument());
    } else if (term instanceof Expr.Construction construction) {
      construction(construction);
    } else if (term instanceof Expr.Computation computation) {
      text.append('@').append(computation.primitive().name());
      computation.operands().forEach(this::operand);
    } else if (term instanceof Expr.Failure failure) {
      text.append(Primitives.ERROR);
      operand(failure.message());
    } else if (term instanceof Expr.Arithmetic operation) {
      String symbol = operation.operator().symbol();
      write(operation.left(), precedence(operation));
      text.append(symbol.equals("<") || symbol.equals(">") ? " ." : " ").append(symbol).append(' ');
      write(operation.right(), precedence(operation) + 1);
    } else if (term instanceof Expr.Match match) {
      structure(match.clauses());
      operand(match.subject());
    } else {
      names.nested(() -> let((Expr.Let) term));
    }
    text.append(enclosed ? ")" : "");
  }

  private static int precedence(Expr term) {
    if (term instanceof Expr.Use || term instanceof Expr.Literal) {
      return ATOM;
    } else if (term instanceof Expr.Construction construction) {
      Tag tag = construction.variant().tag();
      return tag.arity() == 0 || tag.isTuple() ? ATOM : tag.hasOwnSyntax() ? CONS : APPLICATION;
    } else if (term instanceof Expr.Arithmetic operation) {
      return operation.isComparison() ? COMPARISON : operation.operator().precedence();
    } else if (term instanceof Expr.Let let) {
      return let.isFixpoint() ? APPLICATION : LOOSEST;
    }
    return term instanceof Expr.Abstraction ? LOOSEST : APPLICATION;
  }

  private void rule(Variable parameter, Expr body) {
    names.nested(
        () -> {
          text.append(names.bind(parameter)).append(" -> ");
          write(body, LOOSEST);
        });
  }

  private void construction(Expr.Construction construction) {
    Tag tag = construction.variant().tag();
    List<Expr> fields = construction.fields();
    if (tag.equals(Tag.LIST_CONS)) {
      write(fields.get(0), CONS + 1);
      text.append(" :: ");
      write(fields.get(1), CONS);
    } else if (tag.isTuple()) {
      for (int i = 0; i < fields.size(); i++) {
        text.append(i == 0 ? "(" : ", ");
        write(fields.get(i), LOOSEST);
      }
      text.append(')');
    } else {
      text.append(tag.equals(Tag.LIST_NIL) ? "[]" : tag.name());
      fields.forEach(this::operand);
    }
  }

  private void operand(Expr term) {
    text.append(' ');
    write(term, ATOM);
  }

  private void structure(List<Expr.Clause> clauses) {
    indent++;
    String separator = "<";
    for (Expr.Clause clause : clauses) {
      text.append(separator).append(lines ? " " : "\n" + "  ".repeat(Math.min(indent, MAX_INDENT)));
      names.nested(
          () -> {
            text.append(PatternWriter.write(clause.pattern(), Language.RHO, names::bind));
            text.append(" -> ");
            write(clause.body(), LOOSEST);
          });
      separator = ",";
    }
    text.append('>');
    indent--;
  }

  private void let(Expr.Let let) {
    List<Definition> members = let.group().members();
    if (let.isFixpoint()) {
      fixpoint(names.bind(members.get(0).variable()), members.get(0).value());
      return;
    }
    members.forEach(member -> names.bind(member.variable()));
    if (members.size() > 1) {
      String separator = "[";
      for (Definition member : members) {
        text.append(separator);
        definition(member);
        separator = ", ";
      }
    } else {
      String name = names.of(members.get(0).variable());
      text.append('[').append(name).append(" << ");
      if (let.group().recursive()) {
        fixpoint(name, members.get(0).value());
      } else {
        write(members.get(0).value(), LOOSEST);
      }
    }
    text.append("] ");
    write(let.body(), LOOSEST);
  }

  private void fixpoint(String self, Expr body) {
    text.append("fix (").append(self).append(" -> ");
    write(body, LOOSEST);
    text.append(')');
  }
}
