package inetc.functional.translation;

import inetc.functional.core.Definition;
import inetc.functional.core.Dependencies;
import inetc.functional.core.Expr;
import inetc.functional.core.Program;
import inetc.source.Diagnostic;
import inetc.system.SizeLimits;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/**
 * Bounds the definitions that can be called from outside. The net of each holds all the values that
 * it needs, so a long chain of values would take the square of its length.
 */
final class Offered {
  /** Values, summed over the nets. */
  private static final int MAX_VALUES = 50_000;

  private Offered() {}

  /** As many of the {@code wanted} as fit, from the first on. One export is the main term's. */
  static List<Definition> among(
      List<Definition> wanted,
      Program program,
      Dependencies dependencies,
      Consumer<Diagnostic> warnings) {
    BitSet isValue = new BitSet();
    for (int i = 0; i < program.groups().size(); i++) {
      isValue.set(
          i,
          program.groups().get(i).members().stream()
              .anyMatch(member -> !(member.value().bare() instanceof Expr.Abstraction)));
    }
    int values = 0;
    for (int i = 0; i < wanted.size(); i++) {
      Definition definition = wanted.get(i);
      BitSet needed = dependencies.of(definition.value());
      needed.and(isValue);
      values += needed.cardinality();
      if (values > MAX_VALUES || i == SizeLimits.EXPORTS - 1) {
        String reason =
            values > MAX_VALUES
                ? "each would hold too many other values"
                : "there are too many for one class";
        warnings.accept(
            Diagnostic.warning(
                definition.at(), "from here on, definitions are not exported to Java: " + reason));
        return wanted.subList(0, i);
      }
    }
    return wanted;
  }
}
