package inetc.functional.core;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A type constructor. A program may declare one under a name that is in use, so it has identity.
 */
public final class DataType {
  private final String name;
  private final List<String> parameters;
  private final Map<Tag, List<WrittenType>> variants = new LinkedHashMap<>();

  public DataType(String name, List<String> parameters) {
    this.name = name;
    this.parameters = parameters;
  }

  /** Adds a constructor. They come after the type itself, since their fields may name it. */
  public Variant declare(String constructor, List<WrittenType> fields) {
    Tag tag = new Tag(constructor, fields.size());
    variants.put(tag, fields);
    return new Variant(tag, this);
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
