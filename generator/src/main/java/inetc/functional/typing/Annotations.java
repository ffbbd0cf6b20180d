package inetc.functional.typing;

import inetc.functional.core.WrittenType;
import inetc.source.Position;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** The type variables in the annotations of one top-level definition or term. */
final class Annotations {
  private record Named(TypeNode variable, Position at) {}

  private final int level;
  private final Map<String, Named> variables = new LinkedHashMap<>();

  Annotations(int level) {
    this.level = level;
  }

  TypeNode read(WrittenType annotation, Position at) {
    return TypeNode.of(
        annotation,
        name ->
            variables
                .computeIfAbsent(name, unseen -> new Named(TypeNode.variable(level), at))
                .variable());
  }

  /** A type variable promises that any type will do, so inference must leave each of them open. */
  void expectGeneral(TypeWriter writer) {
    Map<TypeNode, String> seen = new HashMap<>();
    variables.forEach(
        (name, named) -> {
          TypeNode type = named.variable().find();
          type.written = true;
          String same = seen.put(type, name);
          if (type.head != null || same != null) {
            String forced = type.head == null ? "'" + same + "'" : writer.write(type);
            throw named
                .at()
                .reject("the annotation is too general: '" + name + "' has to be " + forced);
          }
        });
  }
}
