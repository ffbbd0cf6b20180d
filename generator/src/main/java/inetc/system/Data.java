package inetc.system;

import inetc.runtime.Exports;
import inetc.source.Position;
import inetc.system.PortType.Sort;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * {@code data List(a) = Nil | Cons(a, List(a))}: the agents that make the values of an export.
 *
 * @param form what they are in Java
 */
public record Data(Name name, List<String> parameters, Exports.Form form, List<Variant> variants)
    implements Declaration {

  /** An agent, what it is called outside the system, and its fields in the order of their use. */
  public record Variant(Name agent, String label, List<Field> fields) {}

  /** The next attribute of the agent, or its next port. */
  public record Field(Sort sort, boolean attribute, Position at) {
    /** The type that the field names, as in <code>{int}</code>. */
    public Optional<Type> primitive() {
      return Arrays.stream(Type.values())
          .filter(type -> attribute && sort.equals(new Sort(type.toString(), List.of())))
          .findAny();
    }
  }
}
