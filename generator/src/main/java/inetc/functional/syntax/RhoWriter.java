package inetc.functional.syntax;

import inetc.functional.core.Definition;
import inetc.functional.core.Expr;
import inetc.functional.core.Group;
import inetc.functional.core.Language;
import inetc.functional.core.PatternWriter;
import inetc.functional.core.Program;
import inetc.system.Operator;
import java.util.List;

/** Writes a {@code .fun} program as {@code .rho} text, by the translation in the ρ paper. */
public final class RhoWriter {
  private static final int LOOSEST = 0;
  private static final int COMPARISON = Operator.LESS.precedence();
  private static final int APPLICATION = Operator.TIGHTEST;
  private static final int ATOM = APPLICATION + 1;

  /** Deeper structures are not indented further, so that the text stays linear in size. */
  private static final int MAX_INDENT = 20;

  private final StringBuilder text = new StringBuilder();
  private final boolean lines;
  private int indent;

  private RhoWriter(boolean lines) {
    this.lines = lines;
  }

  /** With {@code lines}, each definition and term takes one line. */
  public static String write(Program program, boolean lines) {
    RhoWriter writer = new RhoWriter(lines);
    for (Group group : program.groups()) {
      for (Definition definition : group.members()) {
        writer.definition(definition);
        writer.text.append(";\n");
      }
    }
    for (Expr term : program.terms()) {
      writer.write(term, LOOSEST);
      writer.text.append('\n');
    }
    return writer.text.toString();
  }

  private void definition(Definition definition) {
    text.append(definition.variable()).append(" = ");
    write(definition.value(), LOOSEST);
  }

  private void write(Expr annotated, int context) {
    Expr term = annotated.bare();
    boolean enclosed = precedence(term) < context;
    text.append(enclosed ? "(" : "");
    if (term instanceof Expr.Use use) {
      text.append(use.variable());
    } else if (term instanceof Expr.Literal literal) {
      text.append(literal.value());
    } else if (term instanceof Expr.Abstraction abstraction) {
      text.append(abstraction.parameter()).append(" -> ");
      write(abstraction.body(), LOOSEST);
    } else if (term instanceof Expr.Application application) {
      write(application.function(), APPLICATION);
      operand(application.argument());
    } else if (term instanceof Expr.Construction construction) {
      text.append(construction.variant().tag().name());
      construction.fields().forEach(this::operand);
    } else if (term instanceof Expr.Arithmetic operation) {
      String symbol = operation.operator().symbol();
      write(operation.left(), precedence(operation));
      text.append(symbol.equals("<") || symbol.equals(">") ? " ." : " ").append(symbol).append(' ');
      write(operation.right(), precedence(operation) + 1);
    } else if (term instanceof Expr.Match match) {
      structure(match.clauses());
      operand(match.subject());
    } else {
      let((Expr.Let) term);
    }
    text.append(enclosed ? ")" : "");
  }

  private static int precedence(Expr term) {
    if (term instanceof Expr.Use || term instanceof Expr.Literal) {
      return ATOM;
    } else if (term instanceof Expr.Construction construction) {
      return construction.fields().isEmpty() ? ATOM : APPLICATION;
    } else if (term instanceof Expr.Arithmetic operation) {
      return Math.max(COMPARISON, operation.operator().precedence());
    } else if (term instanceof Expr.Let let) {
      return let.isFixpoint() ? APPLICATION : LOOSEST;
    }
    return term instanceof Expr.Abstraction ? LOOSEST : APPLICATION;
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
      text.append(PatternWriter.write(clause.pattern(), Language.RHO)).append(" -> ");
      write(clause.body(), LOOSEST);
      separator = ",";
    }
    text.append('>');
    indent--;
  }

  private void let(Expr.Let let) {
    List<Definition> members = let.group().members();
    if (let.isFixpoint()) {
      fixpoint(members.get(0));
      return;
    } else if (members.size() > 1) {
      String separator = "[";
      for (Definition member : members) {
        text.append(separator);
        definition(member);
        separator = ", ";
      }
    } else {
      text.append('[').append(members.get(0).variable()).append(" << ");
      if (let.group().recursive()) {
        fixpoint(members.get(0));
      } else {
        write(members.get(0).value(), LOOSEST);
      }
    }
    text.append("] ");
    write(let.body(), LOOSEST);
  }

  private void fixpoint(Definition definition) {
    text.append("fix (").append(definition.variable()).append(" -> ");
    write(definition.value(), LOOSEST);
    text.append(')');
  }
}
