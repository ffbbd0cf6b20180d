package inetc.functional.lowering;

import inetc.functional.core.Expr;
import inetc.functional.core.Tag;
import inetc.functional.core.Variable;
import inetc.source.Position;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The source text of a BNL term, with a hole for each use of a free variable.
 *
 * @param enclosedIn the places in which the term needs parentheses
 */
public record Quotation(List<Part> parts, List<String> enclosedIn, Position at) {
  /** The print styles of a term that is applied, and of one that it is applied to. */
  private static final String HEAD = "head";

  private static final String OPERAND = "operand";

  /** Text, or a variable's value in the print style {@code text}. */
  public record Part(String text, @Nullable Variable variable) {}

  static Quotation of(Expr term) {
    Writer writer = new Writer();
    writer.write(term, "");
    writer.flush();
    return new Quotation(writer.parts, enclosedIn(term.bare()), term.at());
  }

  public boolean isVariable() {
    return parts.size() == 1 && parts.get(0).variable() != null;
  }

  private static List<String> enclosedIn(Expr term) {
    if (term instanceof Expr.Abstraction) {
      return List.of(HEAD, OPERAND);
    }
    return term instanceof Expr.Application ? List.of(OPERAND) : List.of();
  }

  private static final class Writer {
    private static final int MAX_TEXT = 4000;

    final List<Part> parts = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private final Set<Variable> bound = new HashSet<>();

    void write(Expr annotated, String place) {
      Expr term = annotated.bare();
      boolean enclosed = enclosedIn(term).contains(place);
      add(enclosed ? "(" : "");
      if (term instanceof Expr.Use use && !bound.contains(use.variable())) {
        flush();
        parts.add(new Part(place, use.variable()));
      } else if (term instanceof Expr.Use use) {
        add(use.variable().name());
      } else if (term instanceof Expr.Abstraction abstraction) {
        abstraction(List.of(abstraction.parameter()), abstraction.body());
      } else if (term instanceof Expr.Application application) {
        write(application.function(), HEAD);
        add(" ");
        write(application.argument(), OPERAND);
      } else if (term instanceof Expr.Iteration iteration) {
        add(iteration.recursor().keyword() + "(");
        abstraction(iteration.binders(), iteration.step());
        operands(", ", List.of(iteration.base(), iteration.subject()));
      } else if (term instanceof Expr.Construction construction) {
        Tag tag = construction.variant().tag();
        String word = tag.name().toLowerCase(Locale.ROOT);
        add(Map.of(Tag.TRUE, "tt", Tag.FALSE, "ff").getOrDefault(tag, word));
        operands("(", construction.fields());
      } else {
        add(String.valueOf(((Expr.Numeral) term).value()));
      }
      add(enclosed ? ")" : "");
    }

    private void abstraction(List<Variable> binders, Expr body) {
      bound.addAll(binders);
      for (int i = 0; i < binders.size(); i++) {
        add((i == 0 ? "\\" : " ") + binders.get(i) + (i == binders.size() - 1 ? ". " : ""));
      }
      write(body, "");
    }

    private void operands(String open, List<Expr> operands) {
      for (int i = 0; i < operands.size(); i++) {
        add(i == 0 ? open : ", ");
        write(operands.get(i), "");
      }
      add(operands.isEmpty() ? "" : ")");
    }

    private void add(String more) {
      if (text.length() > MAX_TEXT) {
        flush();
      }
      text.append(more);
    }

    void flush() {
      if (!text.isEmpty()) {
        parts.add(new Part(text.toString(), null));
        text.setLength(0);
      }
    }
  }
}
