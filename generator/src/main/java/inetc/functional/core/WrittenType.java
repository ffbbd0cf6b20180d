package inetc.functional.core;

import java.util.List;

/** A type as it is written in an annotation or a declaration. */
public sealed interface WrittenType {
  /** A type variable. */
  record Parameter(String name) implements WrittenType {}

  /** A data type with its arguments. */
  record Named(DataType type, List<WrittenType> arguments) implements WrittenType {}

  /** The type of a function. */
  record Arrow(WrittenType from, WrittenType to) implements WrittenType {}
}
