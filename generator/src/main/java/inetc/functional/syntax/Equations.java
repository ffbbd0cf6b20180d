package inetc.functional.syntax;

import inetc.functional.grammar.FunParser.EquationContext;
import inetc.functional.grammar.FunParser.PatternAtomContext;
import inetc.functional.grammar.FunParser.PatternContext;
import inetc.functional.grammar.FunParser.TypeContext;
import inetc.source.Position;
import inetc.source.Source;
import inetc.source.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The equations that define one name, or the one that takes a value apart by a pattern.
 *
 * @param name absent for a pattern
 * @param at where it starts, which may be at its signature
 */
record Equations(
    @Nullable String name,
    @Nullable TypeContext signature,
    List<EquationContext> rows,
    Position at) {
  /** A function's equations follow each other. Its signature may be anywhere among the given. */
  static List<Equations> group(Source source, List<EquationContext> written) {
    Map<String, EquationContext> signatures = new LinkedHashMap<>();
    for (EquationContext equation : written) {
      String name = nameOf(equation);
      if (equation.rightSide() != null) {
        continue;
      }
      if (name == null || !parameters(equation).isEmpty()) {
        throw at(source, equation).reject("a signature is a name and its whole type: f : a -> b");
      } else if (signatures.put(name, equation) != null) {
        throw at(source, equation).reject("'" + name + "' has a signature already");
      }
    }
    List<Equations> all = new ArrayList<>();
    for (int i = 0; i < written.size(); i++) {
      EquationContext equation = written.get(i);
      if (equation.rightSide() == null) {
        continue;
      }
      String name = nameOf(equation);
      Equations last = all.isEmpty() ? null : all.get(all.size() - 1);
      if (last != null && name != null && name.equals(last.name) && last.isFunction()) {
        last.add(equation, source);
        continue;
      }
      EquationContext signature = signatures.remove(name);
      boolean above = signature != null && i > 0 && signature.equals(written.get(i - 1));
      all.add(
          new Equations(
              name,
              signature == null ? null : signature.type(),
              new ArrayList<>(List.of(equation)),
              at(source, written.get(above ? i - 1 : i))));
    }
    Set<String> defined = new HashSet<>();
    all.forEach(each -> Stream.ofNullable(each.name).forEach(defined::add));
    for (Map.Entry<String, EquationContext> unused : signatures.entrySet()) {
      String hint = Spelling.hint(unused.getKey(), new TreeSet<>(defined));
      throw at(source, unused.getValue())
          .reject("'" + unused.getKey() + "' has a signature, but no definition" + hint);
    }
    return all;
  }

  private void add(EquationContext row, Source source) {
    int count = parameters(rows.get(0)).size();
    if (parameters(row).size() != count) {
      throw at(source, row)
          .reject(
              "the equations of '%s' differ in their number of parameters: %d here, and %d before"
                  .formatted(name, parameters(row).size(), count));
    }
    rows.add(row);
  }

  boolean isFunction() {
    return name != null && !parameters(rows.get(0)).isEmpty();
  }

  static List<PatternAtomContext> parameters(EquationContext equation) {
    List<PatternAtomContext> atoms = equation.pattern().patternAtom();
    return atoms.subList(1, atoms.size());
  }

  private static @Nullable String nameOf(EquationContext equation) {
    PatternContext left = equation.pattern();
    return left.pattern() == null && left.patternAtom(0).NAME() != null
        ? left.patternAtom(0).getText()
        : null;
  }

  private static Position at(Source source, EquationContext equation) {
    return Position.of(source, equation.getStart());
  }
}
