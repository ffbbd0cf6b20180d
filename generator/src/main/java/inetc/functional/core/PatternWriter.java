package inetc.functional.core;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Writes a pattern in the notation of {@code .fun} or {@code .rho}. */
public final class PatternWriter {
  private final StringBuilder text = new StringBuilder();
  private final boolean curried;
  private final Function<Variable, String> names;

  private PatternWriter(boolean curried, Function<Variable, String> names) {
    this.curried = curried;
    this.names = names;
  }

  /** {@code names} is asked once for each variable. */
  public static String write(
      CasePattern pattern, Language language, Function<Variable, String> names) {
    PatternWriter writer = new PatternWriter(language == Language.RHO, names);
    writer.write(pattern, false);
    return writer.text.toString();
  }

  private void write(CasePattern pattern, boolean enclosed) {
    text.append(enclosed ? "(" : "");
    if (pattern instanceof CasePattern.Any any) {
      text.append(any.variable() == null ? "_" : names.apply(any.variable()));
    } else if (pattern instanceof CasePattern.Literal literal) {
      text.append(Scalar.spell(literal.value()));
    } else if (pattern instanceof CasePattern.Constructed constructed) {
      write(constructed.variant().tag(), constructed.fields());
    }
    text.append(enclosed ? ")" : "");
  }

  private void write(Tag tag, List<CasePattern> fields) {
    if (tag.equals(Tag.LIST_CONS)) {
      write(fields.get(0), has(fields.get(0), Tag.LIST_CONS::equals));
      text.append(" :: ");
      write(fields.get(1), false);
      return;
    }
    text.append(tag.isTuple() ? "" : tag.equals(Tag.LIST_NIL) ? "[]" : tag.name());
    boolean spaced = curried && !tag.isTuple();
    for (int i = 0; i < fields.size(); i++) {
      text.append(spaced ? " " : i == 0 ? "(" : ", ");
      write(fields.get(i), spaced && has(fields.get(i), t -> t.arity() > 0 && !t.isTuple()));
    }
    text.append(spaced || fields.isEmpty() ? "" : ")");
  }

  private static boolean has(CasePattern pattern, Predicate<Tag> tag) {
    return pattern instanceof CasePattern.Constructed c && tag.test(c.variant().tag());
  }
}
