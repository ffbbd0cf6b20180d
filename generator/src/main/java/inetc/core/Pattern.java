package inetc.core;

import inetc.source.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A linear algebraic pattern. */
public sealed interface Pattern {
  Position at();

  /** Matches anything, and names it unless this is {@code _}. */
  record Any(@Nullable Variable variable, Position at) implements Pattern {}

  /** A constructor with a pattern for each field. */
  record Constructed(Variant variant, List<Pattern> fields, Position at) implements Pattern {}

  /** A machine integer. */
  record Literal(long value, Position at) implements Pattern {}
}
