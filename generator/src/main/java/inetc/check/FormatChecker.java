package inetc.check;

import static java.util.stream.Collectors.toCollection;

import inetc.source.Position;
import inetc.system.Form;
import inetc.system.Format;
import inetc.system.Name;
import inetc.system.Pattern;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks a system's {@code print} declarations. */
final class FormatChecker {
  private final Declared declared;
  private final Problems problems;
  private final Set<String> styles;
  private final Map<List<String>, Position> seen = new HashMap<>();

  private FormatChecker(List<Format> formats, Declared declared, Problems problems) {
    this.declared = declared;
    this.problems = problems;
    this.styles = formats.stream().map(Format::style).collect(toCollection(LinkedHashSet::new));
  }

  static void check(List<Format> formats, Declared declared, Problems problems) {
    formats.forEach(new FormatChecker(formats, declared, problems)::check);
  }

  private void check(Format format) {
    Pattern pattern = format.pattern();
    List<Name> fields = pattern == null ? List.of() : pattern.fields();
    if (pattern != null && declared.peek(pattern.head().text()) instanceof Form) {
      declared.expectForm(pattern);
    } else if (pattern != null) {
      declared.agent(pattern);
    }
    problems.expectDistinct(fields);
    problems.expectAtMost(format.at(), "pieces", SizeLimits.PIECES, format.pieces().size());
    expectShort(format.style(), format.at());
    String label = pattern == null ? "" : pattern.head().text();
    Position earlier = seen.putIfAbsent(List.of(label, format.style()), format.at());
    if (earlier != null) {
      problems.add(format.at(), "this format is already given at " + earlier);
    }
    List<String> names = fields.stream().map(Name::text).toList();
    format.pieces().forEach(piece -> piece(piece, format, names));
  }

  private void piece(Format.Piece piece, Format format, List<String> fields) {
    if (piece instanceof Format.Text text) {
      expectShort(text.text(), format.at());
    } else if (piece instanceof Format.Binder binder) {
      expectField(binder.name(), fields);
      expectShort(binder.prefix(), binder.name().at());
    } else if (piece instanceof Format.Field field) {
      expectField(field.name(), fields);
      if (!field.style().isEmpty() && !styles.contains(field.style())) {
        problems.addUnknown(
            new Name(field.style(), field.name().at()),
            "nothing is printed in the style '" + field.style() + "'",
            styles);
      }
    } else if (piece instanceof Format.Self self && format.style().isEmpty()) {
      problems.add(self.at(), "'this' in the plain style would print itself without end");
    }
  }

  private void expectField(Name name, List<String> fields) {
    if (!fields.contains(name.text())) {
      problems.addUnknown(name, "unknown field '" + name.text() + "'", fields);
    }
  }

  private void expectShort(String text, Position at) {
    problems.expectAtMost(at, "characters", SizeLimits.TEXT_LENGTH, text.length());
  }
}
