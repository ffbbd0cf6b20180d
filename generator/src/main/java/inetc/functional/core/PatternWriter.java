package inetc.functional.core;

import java.util.List;

/** Writes a pattern in the notation of {@code .fun} or {@code .rho}. */
public final class PatternWriter {
  private PatternWriter() {}

  public static String write(CasePattern pattern, Language language) {
    StringBuilder text = new StringBuilder();
    write(pattern, language == Language.RHO, text);
    return text.toString();
  }

  private static void writeSpecial(
      CasePattern.Constructed pattern, boolean curried, StringBuilder text) {
    List<CasePattern> fields = pattern.fields();
    if (pattern.variant().tag().isTuple()) {
      for (int i = 0; i < fields.size(); i++) {
        write(fields.get(i), curried, text.append(i == 0 ? "(" : ", "));
      }
      text.append(')');
    } else if (fields.isEmpty()) {
      text.append("[]");
    } else {
      boolean enclosed =
          fields.get(0) instanceof CasePattern.Constructed head
              && head.variant().tag().equals(Tag.LIST_CONS);
      write(fields.get(0), curried, text.append(enclosed ? "(" : ""));
      write(fields.get(1), curried, text.append(enclosed ? ") :: " : " :: "));
    }
  }

  private static void write(CasePattern pattern, boolean curried, StringBuilder text) {
    if (pattern instanceof CasePattern.Any any) {
      text.append(any.variable() == null ? "_" : any.variable());
    } else if (pattern instanceof CasePattern.Literal literal) {
      text.append(Scalar.spell(literal.value()));
    } else if (pattern instanceof CasePattern.Constructed special
        && special.variant().tag().hasOwnSyntax()) {
      writeSpecial(special, curried, text);
    } else if (pattern instanceof CasePattern.Constructed constructed) {
      text.append(constructed.variant().tag().name());
      List<CasePattern> fields = constructed.fields();
      for (int i = 0; i < fields.size(); i++) {
        if (curried) {
          boolean enclosed =
              fields.get(i) instanceof CasePattern.Constructed inner
                  && !inner.fields().isEmpty()
                  && !inner.variant().tag().isTuple();
          write(fields.get(i), true, text.append(enclosed ? " (" : " "));
          text.append(enclosed ? ")" : "");
        } else {
          write(fields.get(i), false, text.append(i == 0 ? "(" : ", "));
          text.append(i == fields.size() - 1 ? ")" : "");
        }
      }
    }
  }
}
