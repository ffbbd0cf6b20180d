package inetc.core;

import java.util.List;

/** A type as it is written in an annotation or a declaration. */
public sealed interface Type {
  /** A type variable. */
  record Parameter(String name) implements Type {}

  /** A data type with its arguments. */
  record Named(DataType type, List<Type> arguments) implements Type {}

  /** The type of a function. */
  record Arrow(Type from, Type to) implements Type {}
}
