package inetc.functional.core;

import java.util.List;

/** The types that a program has without declaring them. Each language names some of them. */
public record BuiltIns(DataType bool, DataType integer, DataType nat, DataType list) {
  public static BuiltIns create() {
    DataType bool = new DataType("Bool", List.of());
    bool.declare(Tag.TRUE.name(), List.of());
    bool.declare(Tag.FALSE.name(), List.of());
    DataType nat = new DataType("Nat", List.of());
    nat.declare(Tag.ZERO.name(), List.of());
    nat.declare(Tag.SUC.name(), List.of(nat.self()));
    DataType list = new DataType("List", List.of("a"));
    list.declare(Tag.NIL.name(), List.of());
    list.declare(Tag.CONS.name(), List.of(new WrittenType.Parameter("a"), list.self()));
    return new BuiltIns(bool, new DataType("Int", List.of()), nat, list);
  }

  public BuiltIns withBool(DataType replacement) {
    return new BuiltIns(replacement, integer, nat, list);
  }

  public Variant truth(boolean value) {
    return new Variant(value ? Tag.TRUE : Tag.FALSE, bool);
  }
}
