package inetc.lam.syntax;

import inetc.source.Position;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What an abstraction or a definition binds. Variables compare by identity, never by name. */
public final class Binder {
  private final String name;
  private final Position at;
  private final @Nullable Lambda definition;
  private final @Nullable Lambda compact;

  /** A parameter. */
  public Binder(String name, Position at) {
    this(name, at, null);
  }

  public Binder(String name, Position at, @Nullable Lambda definition) {
    this(name, at, definition, definition);
  }

  Binder(String name, Position at, @Nullable Lambda definition, @Nullable Lambda compact) {
    this.compact = compact;
    this.name = name;
    this.at = at;
    this.definition = definition;
  }

  public String name() {
    return name;
  }

  public Position at() {
    return at;
  }

  /** The term that the variable stands for, unless it is a parameter. */
  public @Nullable Lambda definition() {
    return definition;
  }

  /**
   * A definition's term or, for a literal, an equal one with fewer uses of variables. That suits an
   * encoding which pays for each use, and shares the β steps that this adds.
   */
  public Lambda compact() {
    return Objects.requireNonNull(compact);
  }
}
