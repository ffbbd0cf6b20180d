package inetc.functional.core;

import static java.util.Objects.requireNonNull;

import inetc.source.Position;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A type constructor. A program may declare one under a name that is in use, so it has identity.
 */
public final class DataType {
  private final String name;
  private final List<String> parameters;
  private final Map<Tag, List<WrittenType>> variants = new LinkedHashMap<>();

  private final Map<Tag, List<String>> fieldNames = new HashMap<>();
  private final @Nullable Position at;

  /** A built-in type. */
  public DataType(String name, List<String> parameters) {
    this(name, parameters, null);
  }

  public DataType(String name, List<String> parameters, @Nullable Position at) {
    this.at = at;
    this.name = name;
    this.parameters = parameters;
  }

  /** Adds a constructor. They come after the type itself, since their fields may name it. */
  public Variant declare(String constructor, List<WrittenType> fields) {
    Tag tag = new Tag(constructor, fields.size());
    variants.put(tag, fields);
    return new Variant(tag, this);
  }

  /** The same, with a name for each field or for none. */
  public Variant declare(String constructor, List<WrittenType> fields, List<String> names) {
    Variant variant = declare(constructor, fields);
    fieldNames.put(variant.tag(), names);
    return variant;
  }

  /** Empty if the constructor's fields have no names. */
  public List<String> fieldNames(Tag tag) {
    return fieldNames.getOrDefault(tag, List.of());
  }

  /** Null for a built-in type. */
  public @Nullable Position declaredAt() {
    return at;
  }

  public boolean isTuple() {
    return variants.size() == 1 && tags().iterator().next().isTuple();
  }

  public String name() {
    return name;
  }

  public List<String> parameters() {
    return parameters;
  }

  /** In declared order. */
  public Set<Tag> tags() {
    return Collections.unmodifiableSet(variants.keySet());
  }

  public List<WrittenType> fields(Tag tag) {
    return requireNonNull(variants.get(tag));
  }

  /** This type applied to its own parameters. */
  public WrittenType.Named self() {
    return new WrittenType.Named(
        this, parameters.stream().<WrittenType>map(WrittenType.Parameter::new).toList());
  }
}
