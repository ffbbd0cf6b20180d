package inetc.functional.core;

import inetc.source.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A linear algebraic pattern. */
public sealed interface CasePattern {
  Position at();

  /** Matches anything, and names it unless this is {@code _}. */
  record Any(@Nullable Variable variable, Position at) implements CasePattern {}

  /** A constructor with a pattern for each field. */
  record Constructed(Variant variant, List<CasePattern> fields, Position at)
      implements CasePattern {}

  /** A value of a {@link Scalar} type. */
  record Literal(Object value, Position at) implements CasePattern {}
}
