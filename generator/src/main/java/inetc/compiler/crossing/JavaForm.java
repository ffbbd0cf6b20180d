package inetc.compiler.crossing;

import inetc.runtime.Exports;
import inetc.system.Data;
import inetc.system.PortType.Sort;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A type with all its variables filled in, which says how a Java value is converted.
 *
 * @param arguments for a function, its one or two parameters and then its result
 * @param compared whether it is a type variable whose values the net compares
 */
record JavaForm(@Nullable Data type, List<JavaForm> arguments, boolean compared) {
  /** {@code types} are by name. A variable that is not {@code bound} is one of an export's. */
  static JavaForm of(Sort sort, Map<String, JavaForm> bound, Map<String, Data> types) {
    Data type = types.get(sort.name());
    if (type == null) {
      return bound.getOrDefault(
          sort.name(), new JavaForm(null, List.of(), sort.name().endsWith("'")));
    }
    return new JavaForm(
        type, type.javaArguments(sort).stream().map(a -> of(a, bound, types)).toList(), false);
  }

  /** The form of a field of one of its constructors. */
  JavaForm field(Data.Field field, Map<String, Data> types) {
    Map<String, JavaForm> bound = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      bound.put(data().parameters().get(i), arguments.get(i));
    }
    return of(field.sort(), bound, types);
  }

  Data data() {
    return Objects.requireNonNull(type);
  }

  boolean is(Exports.Form form) {
    return type != null && type.form() == form;
  }

  boolean isVariable() {
    return type == null;
  }

  /** Whether its agent's only attribute is the value. */
  boolean isScalar() {
    return is(Exports.Form.VALUE) || is(Exports.Form.CHARACTER);
  }

  /** What is left of a function once it has its first argument. */
  JavaForm applied() {
    return arguments.size() == 2
        ? arguments.get(1)
        : new JavaForm(type, arguments.subList(1, 3), false);
  }

  int size() {
    return 1 + arguments.stream().mapToInt(JavaForm::size).sum();
  }

  /** Words for the names of agents. */
  String title() {
    return type == null
        ? "Any"
        : arguments.stream().map(a -> " " + a.title()).reduce(type.name().text(), String::concat);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JavaForm form
        && name().equals(form.name())
        && compared == form.compared
        && arguments.equals(form.arguments);
  }

  @Override
  public int hashCode() {
    return 31 * name().hashCode() + arguments.hashCode();
  }

  private String name() {
    return type == null ? "" : type.name().text();
  }
}
