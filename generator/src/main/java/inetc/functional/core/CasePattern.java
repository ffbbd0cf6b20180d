package inetc.functional.core;

import inetc.source.Position;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A linear algebraic pattern. */
public sealed interface CasePattern {
  Position at();

  /** {@code [p, q]} */
  static CasePattern list(List<CasePattern> elements, BuiltIns builtIns, Position at) {
    CasePattern list = new Constructed(builtIns.nil(), List.of(), at);
    for (int i = elements.size() - 1; i >= 0; i--) {
      CasePattern head = elements.get(i);
      list = new Constructed(builtIns.cons(), List.of(head, list), i == 0 ? at : head.at());
    }
    return list;
  }

  /** What both patterns match, if anything. */
  static @Nullable CasePattern overlap(CasePattern a, CasePattern b) {
    if (a instanceof Any) {
      return b instanceof Any ? new Any(null, b.at()) : overlap(b, b);
    } else if (b instanceof Any) {
      return overlap(a, a);
    } else if (a instanceof Constructed left
        && b instanceof Constructed right
        && left.variant().equals(right.variant())) {
      List<CasePattern> fields = new ArrayList<>();
      for (int i = 0; i < left.fields().size(); i++) {
        CasePattern field = overlap(left.fields().get(i), right.fields().get(i));
        if (field == null) {
          return null;
        }
        fields.add(field);
      }
      return new Constructed(left.variant(), fields, b.at());
    }
    return a instanceof Literal x && b instanceof Literal y && x.value().equals(y.value())
        ? a
        : null;
  }

  /** Matches anything, and names it unless this is {@code _}. */
  record Any(@Nullable Variable variable, Position at) implements CasePattern {}

  /** A constructor with a pattern for each field. */
  record Constructed(Variant variant, List<CasePattern> fields, Position at)
      implements CasePattern {}

  /** A value of a {@link Scalar} type. */
  record Literal(Object value, Position at) implements CasePattern {}
}
