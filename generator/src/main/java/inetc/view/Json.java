package inetc.view;

import java.lang.reflect.RecordComponent;

/** Writes records, lists and plain values as JSON that is safe inside a script element. */
final class Json {
  private Json() {}

  static String of(Object value) {
    StringBuilder text = new StringBuilder();
    write(value, text);
    return text.toString();
  }

  private static void write(Object value, StringBuilder text) {
    String separator = "";
    if (value instanceof Iterable<?> items) {
      text.append('[');
      for (Object item : items) {
        write(item, text.append(separator));
        separator = ",";
      }
      text.append(']');
    } else if (value instanceof Record) {
      text.append('{');
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        write(component.getName(), text.append(separator));
        write(read(component, value), text.append(':'));
        separator = ",";
      }
      text.append('}');
    } else if (value instanceof Number || value instanceof Boolean) {
      text.append(value);
    } else {
      text.append('"');
      for (char c : value.toString().toCharArray()) {
        if (c >= ' ' && c != '"' && c != '\\' && c != '<' && !Character.isSurrogate(c)) {
          text.append(c);
        } else {
          text.append("\\u").append(Integer.toHexString(0x10000 | c).substring(1));
        }
      }
      text.append('"');
    }
  }

  private static Object read(RecordComponent component, Object record) {
    try {
      return component.getAccessor().invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
