package inetc.functional.typing;

import inetc.functional.core.DataType;
import inetc.functional.core.Language;
import inetc.functional.core.Signature;
import inetc.functional.core.WrittenType;
import inetc.system.UniqueNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads an inferred type as parameters and a result, if it is small enough to write out. */
final class Signatures {
  private static final int MAX_PARTS = 100;

  private final Map<TypeNode, WrittenType> variables = new HashMap<>();
  private int parts;

  private Signatures() {}

  static Optional<Signature> of(TypeNode whole, Language language) {
    Signatures reader = new Signatures();
    List<WrittenType> parameters = new ArrayList<>();
    WrittenType result = reader.read(whole);
    while (result instanceof WrittenType.Arrow arrow) {
      parameters.add(arrow.from());
      result = arrow.to();
    }
    return reader.parts > MAX_PARTS
        ? Optional.empty()
        : Optional.of(
            new Signature(
                parameters, result, new TypeWriter(language, 10_000, Set.of()).write(whole)));
  }

  private WrittenType read(TypeNode node) {
    TypeNode type = node.find();
    DataType head = type.head;
    if (++parts > MAX_PARTS || head == null) {
      // A prime says that its values are tested for equality.
      String name = UniqueNames.letter(variables.size()) + (type.traits.isEmpty() ? "" : "'");
      return variables.computeIfAbsent(type, variable -> new WrittenType.Parameter(name));
    }
    List<WrittenType> arguments = type.arguments.stream().map(this::read).toList();
    return type.isArrow()
        ? new WrittenType.Arrow(arguments.get(0), arguments.get(1))
        : new WrittenType.Named(head, arguments);
  }
}
