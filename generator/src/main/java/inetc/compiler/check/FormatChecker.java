package inetc.compiler.check;

import static java.util.stream.Collectors.toCollection;

import inetc.source.Position;
import inetc.system.Form;
import inetc.system.Format;
import inetc.system.InteractionSystem;
import inetc.system.Name;
import inetc.system.Pattern;
import inetc.system.Script;
import inetc.system.SizeLimits;
import inetc.system.Unnamed;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  static void check(InteractionSystem system, Declared declared, Problems problems) {
    FormatChecker checker = new FormatChecker(system.all(Format.class), declared, problems);
    system.all(Format.class).forEach(checker::check);
    system.all(Script.class).forEach(script -> script.steps().forEach(checker::check));
  }

  private void check(Script.Step step) {
    if (step instanceof Script.Free free) {
      free.ports().forEach(port -> expectShort(port.text(), port.at()));
    } else if (step instanceof Script.Print print) {
      problems.expectAtMost(print.at(), "pieces", SizeLimits.PIECES, print.pieces().size());
      for (Format.Piece piece : print.pieces()) {
        if (piece instanceof Format.Text text) {
          expectShort(text.text(), print.at());
        } else if (piece instanceof Format.Field port) {
          expectShort(port.name().text(), port.name().at());
          expectStyle(port);
        } else {
          problems.add(print.at(), "a script prints only strings and free ports");
        }
      }
    }
  }

  private void check(Format format) {
    Pattern pattern = format.pattern();
    List<Name> fields = pattern == null ? List.of() : pattern.fields();
    String label = pattern == null ? "" : pattern.head().text();
    Optional<Unnamed> unnamed = Unnamed.labelled(label);
    if (pattern != null && unnamed.isPresent()) {
      Name word = new Name(unnamed.get().word(), pattern.head().at());
      problems.expectCount(word, "field", unnamed.get().fields(), fields.size());
    } else if (pattern != null && declared.peek(label) instanceof Form) {
      declared.expectForm(pattern);
    } else if (pattern != null) {
      declared.agent(pattern);
    }
    problems.expectDistinct(fields);
    problems.expectAtMost(format.at(), "pieces", SizeLimits.PIECES, format.pieces().size());
    expectShort(format.style(), format.at());
    List<String> key = List.of(label, format.style(), String.valueOf(format.after()));
    Position earlier = seen.putIfAbsent(key, format.at());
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
      expectStyle(field);
    } else if (piece instanceof Format.Letters letters
        && (format.pattern() == null
            || !format.pattern().head().text().equals(Unnamed.WIRE.label()))) {
      problems.add(letters.at(), "'@letters' may stand only in a format for '@wire'");
    } else if (piece instanceof Format.Self self && format.style().isEmpty()) {
      problems.add(self.at(), "'this' in the plain style would print itself without end");
    }
  }

  private void expectStyle(Format.Field field) {
    if (!field.style().isEmpty()
        && !field.style().equals(Format.QUOTED)
        && !styles.contains(field.style())) {
      problems.addUnknown(
          new Name(field.style(), field.name().at()),
          "nothing is printed in the style '" + field.style() + "'",
          styles);
    }
  }

  private void expectField(Name name, List<String> fields) {
    if (name.text().equals(Unnamed.PORTS.label())) {
      problems.add(name.at(), "only a script can print '@ports'");
    } else if (!fields.contains(name.text())) {
      problems.addUnknown(name, "unknown field '" + name.text() + "'", fields);
    }
  }

  private void expectShort(String text, Position at) {
    problems.expectAtMost(at, "characters", SizeLimits.TEXT_LENGTH, text.length());
  }
}
