package inetc.core;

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
  private final Map<Tag, List<Type>> variants = new LinkedHashMap<>();

  public DataType(String name, List<String> parameters) {
    this.name = name;
    this.parameters = parameters;
  }

  /** Adds a constructor. They come after the type itself, since their fields may name it. */
  public Variant declare(String constructor, List<Type> fields) {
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

  public List<Type> fields(Tag tag) {
    return requireNonNull(variants.get(tag));
  }

  /** This type applied to its own parameters. */
  public Type.Named self() {
    return new Type.Named(this, parameters.stream().<Type>map(Type.Parameter::new).toList());
  }
}
