package inetc.system;

import inetc.source.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How an agent or a form prints.
 *
 * @param pattern absent if this is for everything that has no format of its own in the style
 * @param style empty for the plain style
 */
public record Format(@Nullable Pattern pattern, String style, List<Piece> pieces, Position at)
    implements Declaration {
  /** One part of the printed text. */
  public sealed interface Piece {}

  /** Fixed text. */
  public record Text(String text) implements Piece {}

  /** An attribute, port or field, printed in a style. */
  public record Field(Name name, String style) implements Piece {}

  /** Names the symbol in a field for the rest of the format, and prints that name. */
  public record Binder(Name name, String prefix) implements Piece {}

  /** The same thing in the plain style. */
  public record Self(Position at) implements Piece {}
}
