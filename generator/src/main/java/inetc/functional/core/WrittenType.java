package inetc.functional.core;

import java.util.List;
import java.util.function.Function;

/** A type as it is written in an annotation or a declaration. */
public sealed interface WrittenType {
  /** This type with others in place of its variables. */
  default WrittenType with(Function<String, WrittenType> arguments) {
    if (this instanceof Named named) {
      return new Named(
          named.type(), named.arguments().stream().map(t -> t.with(arguments)).toList());
    } else if (this instanceof Arrow arrow) {
      return new Arrow(arrow.from().with(arguments), arrow.to().with(arguments));
    }
    return arguments.apply(((Parameter) this).name());
  }

  /** What is left of {@code budget} after one for each part; negative if it is not enough. */
  default int spend(int budget) {
    List<WrittenType> parts =
        this instanceof Named named
            ? named.arguments()
            : this instanceof Arrow arrow ? List.of(arrow.from(), arrow.to()) : List.of();
    int left = budget - 1;
    for (int i = 0; i < parts.size() && left >= 0; i++) {
      left = parts.get(i).spend(left);
    }
    return left;
  }

  /** A type variable. */
  record Parameter(String name) implements WrittenType {}

  /** A data type with its arguments. */
  record Named(DataType type, List<WrittenType> arguments) implements WrittenType {}

  /** The type of a function. */
  record Arrow(WrittenType from, WrittenType to) implements WrittenType {}
}
