package inetc.core;

import java.util.List;

/** Writes a pattern in the notation of {@code .fun} or {@code .rho}. */
public final class PatternWriter {
  private PatternWriter() {}

  public static String write(Pattern pattern, Language language) {
    StringBuilder text = new StringBuilder();
    write(pattern, language == Language.RHO, text);
    return text.toString();
  }

  private static void write(Pattern pattern, boolean curried, StringBuilder text) {
    if (pattern instanceof Pattern.Any any) {
      text.append(any.variable() == null ? "_" : any.variable());
    } else if (pattern instanceof Pattern.Literal literal) {
      text.append(literal.value());
    } else if (pattern instanceof Pattern.Constructed constructed) {
      text.append(constructed.variant().tag().name());
      List<Pattern> fields = constructed.fields();
      for (int i = 0; i < fields.size(); i++) {
        if (curried) {
          boolean enclosed =
              fields.get(i) instanceof Pattern.Constructed inner && !inner.fields().isEmpty();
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
