package inetc.runtime;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A generated record that may be nested to any depth. Nothing here recurses over it. */
public interface Composite {
  /** Adds its components, in order. */
  void addComponentsTo(List<Object> all);

  static boolean equal(Composite record, @Nullable Object other) {
    List<Object> these = new ArrayList<>(List.of(record));
    List<Object> those = new ArrayList<>(Collections.singleton(other));
    while (!these.isEmpty()) {
      Object a = these.remove(these.size() - 1);
      Object b = those.remove(those.size() - 1);
      if (a == b) {
        continue;
      } else if (a == null || b == null) {
        return false;
      } else if (a instanceof List ? b instanceof List : a.getClass() == b.getClass()) {
        if (open(a, these) && open(b, those)) {
          if (these.size() != those.size()) {
            return false;
          }
          continue;
        }
      }
      if (a instanceof Composite || !a.equals(b)) {
        return false;
      }
    }
    return true;
  }

  static int hash(Composite record) {
    List<Object> pending = new ArrayList<>(List.of(record));
    int hash = 0;
    while (!pending.isEmpty()) {
      Object next = pending.remove(pending.size() - 1);
      Object own =
          !open(next, pending)
              ? next
              : next instanceof List<?> list ? list.size() : next.getClass().getName();
      hash = 31 * hash + (own == null ? 0 : own.hashCode());
    }
    return hash;
  }

  /** As any record prints. */
  static String text(Composite record) {
    StringBuilder text = new StringBuilder();
    Map<Class<?>, RecordComponent[]> names = new HashMap<>();
    // Punctuation waits here as strings, which print as they are.
    List<Object> pending = new ArrayList<>(List.of(record));
    List<Object> parts = new ArrayList<>();
    while (!pending.isEmpty()) {
      Object next = pending.remove(pending.size() - 1);
      parts.clear();
      if (!open(next, parts)) {
        text.append(next);
        continue;
      }
      Class<?> type = next.getClass();
      if (type.isRecord() && !names.containsKey(type)) {
        names.put(type, type.getRecordComponents());
      }
      RecordComponent[] components = next instanceof List ? null : names.get(type);
      text.append(components == null ? "" : type.getSimpleName()).append('[');
      pending.add("]");
      for (int i = parts.size() - 1; i >= 0; i--) {
        pending.add(parts.get(i));
        if (components != null) {
          Collections.addAll(pending, "=", components[i].getName());
        }
        pending.add(i == 0 ? "" : ", ");
      }
    }
    return text.toString();
  }

  /** Adds the parts of a record or a list, and tells whether it is one. */
  private static boolean open(@Nullable Object value, List<Object> parts) {
    if (value instanceof Composite record) {
      record.addComponentsTo(parts);
    } else if (value instanceof List<?> list) {
      parts.addAll(list);
    }
    return value instanceof Composite || value instanceof List;
  }
}
