package inetc.view;

import java.lang.reflect.RecordComponent;
import java.util.Locale;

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
    if (value instanceof Picture.Edge edge) {
      text.append(
          "[%s,%s,%s,%s]"
              .formatted(
                  edge.first().node(),
                  edge.first().port(),
                  edge.second().node(),
                  edge.second().port()));
    } else if (value instanceof Iterable<?> items) {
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
        boolean plain = c >= ' ' && c <= '~' && "\"\\<>&".indexOf(c) < 0;
        text.append(plain ? String.valueOf(c) : String.format(Locale.ROOT, "\\u%04x", (int) c));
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
