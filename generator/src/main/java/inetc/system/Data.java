package inetc.system;

import inetc.runtime.Exports;
import inetc.source.Position;
import inetc.system.PortType.Sort;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * {@code data List(a) = Nil | Cons(a, List(a))}: the agents that make the values of an export.
 *
 * @param form what they are in Java
 * @param origin the file that declares it, from the folder of the program's own, and then {@code #}
 *     and its name there if that differs; {@link #OWN}; or empty if each program has its own
 * @param owner the class that has its Java type; empty for the class that is being generated
 */
public record Data(
    Name name,
    List<String> parameters,
    Exports.Form form,
    List<Variant> variants,
    String origin,
    String owner)
    implements Declaration {
  /** The origin of a type that a library offers to the programs that import it. */
  public static final String OWN = ".";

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

  public Data(Name name, List<String> parameters, Exports.Form form, List<Variant> variants) {
    this(name, parameters, form, variants, "", "");
  }

  public static Map<String, Data> byName(InteractionSystem system) {
    Map<String, Data> types = new HashMap<>();
    system.all(Data.class).forEach(type -> types.put(type.name().text(), type));
    return types;
  }

  /** The {@link #origin} of the types that one file imports from another. */
  public static String origin(Path importer, Path imported) {
    Path folder = importer.toAbsolutePath().normalize().resolveSibling("");
    return folder.relativize(imported.toAbsolutePath().normalize()).toString().replace('\\', '/');
  }

  /** The names of the types and variables in some sorts, and in the fields of those types. */
  public static Set<String> reachedFrom(Stream<Sort> sorts, Map<String, Data> types) {
    Set<String> reached = new LinkedHashSet<>();
    Deque<Sort> pending = new ArrayDeque<>(sorts.toList());
    while (!pending.isEmpty()) {
      Sort sort = pending.pop();
      Data type = types.get(sort.name());
      Stream<Sort> fields =
          reached.add(sort.name()) && type != null && type.form != Exports.Form.FUNCTION
              ? type.variants.stream().flatMap(v -> v.fields.stream()).map(Field::sort)
              : Stream.of();
      List<Sort> next = Stream.concat(fields, sort.arguments().stream()).toList();
      for (int i = next.size() - 1; i >= 0; i--) {
        pending.push(next.get(i));
      }
    }
    return reached;
  }

  public Data withVariants(List<Variant> replacement) {
    return new Data(name, parameters, form, replacement, origin, owner);
  }

  /** Whether its Java type is generated. */
  public boolean hasRecords() {
    return form == Exports.Form.RECORDS || form == Exports.Form.TUPLE;
  }

  /** The type of the only attribute of its only constructor. */
  public Type attribute() {
    return variants.get(0).fields.get(0).primitive().orElseThrow();
  }

  /** The type arguments of the Java type of one of its sorts. A function takes two if it can. */
  public List<Sort> javaArguments(Sort sort) {
    List<Sort> own = sort.arguments();
    return form == Exports.Form.FUNCTION && own.get(1).name().equals(sort.name())
        ? Stream.concat(Stream.of(own.get(0)), own.get(1).arguments().stream()).toList()
        : own;
  }

  public String file() {
    return origin.replaceFirst("#[^#./]*$", "");
  }

  /** Its name in its {@link #file}. */
  public String declaredName() {
    return file().equals(origin) ? name.text() : origin.substring(file().length() + 1);
  }
}
