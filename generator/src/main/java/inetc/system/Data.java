package inetc.system;

import inetc.runtime.Exports;
import inetc.source.Position;
import inetc.system.PortType.Sort;
import java.util.List;
import java.util.Optional;

/**
 * {@code data List(a) = Nil | Cons(a, List(a))}: the agents that make the values of an export.
 *
 * @param form what they are in Java
 * @param origin the file that declares it, as seen from the program's own; {@link #OWN}; or empty
 *     for a type of which each program has its own
 */
public record Data(
    Name name, List<String> parameters, Exports.Form form, List<Variant> variants, String origin)
    implements Declaration {
  /** The origin of a type that a library offers to the programs that import it. */
  public static final String OWN = ".";

  public Data(Name name, List<String> parameters, Exports.Form form, List<Variant> variants) {
    this(name, parameters, form, variants, "");
  }

  /** An agent, what it is called outside the system, and its fields in the order of their use. */
  public record Variant(Name agent, String label, List<Field> fields) {}

  /**
   * The next attribute of the agent, or its next port.
   *
   * @param name of the record's component; empty if that is the agent's name for it
   */
  public record Field(Sort sort, boolean attribute, String name, Position at) {
    public Field(Sort sort, boolean attribute, Position at) {
      this(sort, attribute, "", at);
    }

    /** The type that the field names, as in <code>{int}</code>. */
    public Optional<Type> primitive() {
      return Type.written().stream()
          .filter(type -> attribute && sort.equals(new Sort(type.toString(), List.of())))
          .findAny();
    }
  }
}
