package inetc.runtime;

import java.util.ArrayList;
import java.util.List;

/**
 * The type of an argument, a result or a field.
 *
 * @param data null for a parameter or for any type
 * @param parameter its number, or -1
 */
record DataType(
    Exports.@Nullable Data data, List<DataType> arguments, int parameter, boolean attribute) {
  static final DataType ANY = new DataType(null, List.of(), -1, false);

  /** {@link Exports} has the notation. */
  static DataType parse(String text, Exports exports) {
    boolean attribute = text.startsWith("{");
    String type = attribute ? text.substring(1, text.length() - 1) : text;
    if (type.equals("_") || Character.isDigit(type.charAt(0))) {
      return new DataType(
          null, List.of(), type.equals("_") ? -1 : Integer.parseInt(type), attribute);
    }
    int open = type.indexOf('(');
    List<DataType> arguments = new ArrayList<>();
    for (int i = open + 1, start = i, depth = 0; open >= 0 && i < type.length(); i++) {
      char c = type.charAt(i);
      if (depth == 0 && (c == ',' || c == ')')) {
        arguments.add(parse(type.substring(start, i).strip(), exports));
        start = i + 1;
      }
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
    }
    return new DataType(
        exports.named(open < 0 ? type : type.substring(0, open)), arguments, -1, attribute);
  }

  boolean is(String name) {
    return data != null && data.name.equals(name);
  }

  /** The type of this field in a value of the type {@code whole}. */
  DataType in(DataType whole) {
    if (parameter >= 0) {
      return whole.data == null ? ANY : whole.arguments.get(parameter);
    } else if (arguments.isEmpty()) {
      return this;
    }
    List<DataType> filled = new ArrayList<>();
    for (DataType argument : arguments) {
      filled.add(argument.in(whole));
    }
    return new DataType(data, filled, -1, false);
  }
}
