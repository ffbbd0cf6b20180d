package inetc.functional.core;

import inetc.runtime.TextRope;
import inetc.system.Type;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A built-in type whose values are attributes. Its agent has its name, and one attribute. */
public enum Scalar {
  /** A literal holds a {@code Long}. */
  INT("Int", Type.INT),
  /** A {@code Double}. */
  FLOAT("Float", Type.FLOAT),
  /** A {@link CodePoint}. */
  CHAR("Char", Type.INT),
  /** A {@code String}. */
  STRING("String", Type.TEXT);

  private final String title;
  private final Type attribute;

  Scalar(String title, Type attribute) {
    this.title = title;
    this.attribute = attribute;
  }

  public static Scalar ofValue(Object value) {
    if (value instanceof Long) {
      return INT;
    } else if (value instanceof Double) {
      return FLOAT;
    }
    return value instanceof CodePoint ? CHAR : STRING;
  }

  /** Null for the tag of a constructor. */
  public static @Nullable Scalar ofTag(Tag tag) {
    return tag.isSpeakable()
        ? null
        : Stream.of(values()).filter(scalar -> scalar.tag().equals(tag)).findAny().orElse(null);
  }

  /** A literal's value as it is written in a program. */
  public static String spell(Object value) {
    return value instanceof Number ? value.toString() : TextRope.quote(asAttribute(value));
  }

  public static Object asAttribute(Object value) {
    return value instanceof CodePoint character ? Long.valueOf(character.value()) : value;
  }

  /** The name of the type, of its agent and of its sort. */
  public String title() {
    return title;
  }

  public Type attribute() {
    return attribute;
  }

  /** What stands for its values among the tags of constructors. */
  public Tag tag() {
    return new Tag("<" + title + ">", 0);
  }
}
