package inetc.functional.core;

import inetc.system.UniqueNames;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The types that a program has without declaring them. Each language names some of them. */
public final class BuiltIns {
  private final DataType bool;
  private final DataType nat = new DataType("Nat", List.of());
  private final DataType list = new DataType("List", List.of("a"));
  private final Map<Scalar, DataType> scalars = new EnumMap<>(Scalar.class);
  private final Map<Integer, DataType> tuples = new HashMap<>();
  private final Variant nil;
  private final Variant cons;

  /** {@code bool} has the constructors {@code True} and {@code False}, or is going to. */
  public BuiltIns(Language language, DataType bool) {
    this.bool = bool;
    nat.declare(Tag.ZERO.name(), List.of());
    nat.declare(Tag.SUC.name(), List.of(nat.self()));
    Variant empty = list.declare((language.hasLetrec() ? Tag.LIST_NIL : Tag.NIL).name(), List.of());
    Variant link =
        list.declare(
            (language.hasLetrec() ? Tag.LIST_CONS : Tag.CONS).name(),
            List.of(new WrittenType.Parameter("a"), list.self()));
    nil = language.isTyped() ? empty : new Variant(empty.tag(), null);
    cons = language.isTyped() ? link : new Variant(link.tag(), null);
    for (Scalar scalar : Scalar.values()) {
      scalars.put(scalar, new DataType(scalar.title(), List.of()));
    }
  }

  public static BuiltIns create(Language language) {
    DataType bool = new DataType("Bool", List.of());
    bool.declare(Tag.TRUE.name(), List.of());
    bool.declare(Tag.FALSE.name(), List.of());
    return new BuiltIns(language, bool);
  }

  public DataType bool() {
    return bool;
  }

  public DataType nat() {
    return nat;
  }

  public DataType list() {
    return list;
  }

  public DataType integer() {
    return scalar(Scalar.INT);
  }

  public DataType scalar(Scalar scalar) {
    return Objects.requireNonNull(scalars.get(scalar));
  }

  /** Null for any other type. */
  public @Nullable Scalar scalarOf(DataType type) {
    return Stream.of(Scalar.values()).filter(s -> scalar(s) == type).findAny().orElse(null);
  }

  /** The only constructor of the tuples of a size, whose type has a parameter for each part. */
  public Variant tuple(int size) {
    return new Variant(Tag.tuple(size), tuples.computeIfAbsent(size, BuiltIns::newTuple));
  }

  private static DataType newTuple(int size) {
    List<String> parts = IntStream.range(0, size).mapToObj(UniqueNames::letter).toList();
    DataType type = new DataType("Tuple" + size, parts);
    type.declare(Tag.tuple(size).name(), type.self().arguments());
    return type;
  }

  public Variant truth(boolean value) {
    return new Variant(value ? Tag.TRUE : Tag.FALSE, bool);
  }

  public Variant nil() {
    return nil;
  }

  public Variant cons() {
    return cons;
  }
}
