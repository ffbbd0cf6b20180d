package inetc.system;

import inetc.source.Position;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How an agent or a form prints.
 *
 * @param pattern absent if this is for everything that has no format of its own in the style
 * @param style empty for the plain style
 * @param after how many formats of the style must enclose each other for this one to apply
 */
public record Format(
    @Nullable Pattern pattern, String style, int after, List<Piece> pieces, Position at)
    implements Declaration {
  /** The built-in style in which a string, or the character with a code, prints as a literal. */
  public static final String QUOTED = "in quotes";

  /** A format for {@code any} in this style is advice for a run that has reached a limit. */
  public static final String AT_LIMIT = "at a limit";

  /** The same, for the command of a system that has nothing to run. */
  public static final String NO_RUN = "without a run";

  public Format(@Nullable Pattern pattern, String style, List<Piece> pieces, Position at) {
    this(pattern, style, 0, pieces, at);
  }

  /** {@code name(port, port)} with this separator, or the bare name if there is no port. */
  public static Format call(AgentType agent, String name, String separator) {
    List<Format.Piece> pieces = new ArrayList<>();
    for (Name port : agent.ports()) {
      pieces.add(new Format.Text(pieces.isEmpty() ? name + "(" : separator));
      pieces.add(new Format.Field(port, ""));
    }
    pieces.add(new Format.Text(pieces.isEmpty() ? name : ")"));
    return new Format(
        new Pattern(agent.name(), List.of(), agent.ports()), "", pieces, agent.name().at());
  }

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

  /** {@code @depth}: how many formats of the same style enclose this one directly. */
  public record Depth(Position at) implements Piece {}

  /** {@code @letters}: a wire's name in the series a1, b1, … z1, a2. */
  public record Letters(Position at) implements Piece {}
}
