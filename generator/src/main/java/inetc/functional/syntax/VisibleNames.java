package inetc.functional.syntax;

import inetc.source.Position;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One kind of name in a {@code .fun} file. Its own names hide the imported ones, which hide the
 * predefined ones.
 */
final class VisibleNames<T> {
  private final Map<String, T> own = new LinkedHashMap<>();

  /** What each name means in the imports, with a file that brings that meaning. */
  private final Map<String, Map<T, String>> imported = new LinkedHashMap<>();

  private final Function<String, @Nullable T> predefined;

  VisibleNames(Function<String, @Nullable T> predefined) {
    this.predefined = predefined;
  }

  /** False if the file has defined the name already. */
  boolean define(String name, T meaning) {
    return own.putIfAbsent(name, meaning) == null;
  }

  /** Adds what another file defines or imports. */
  void addAll(VisibleNames<T> other, String file) {
    other.own.forEach((name, meaning) -> meanings(name).putIfAbsent(meaning, file));
    other.imported.forEach(
        (name, meanings) -> {
          if (!other.own.containsKey(name)) {
            meanings.forEach(meanings(name)::putIfAbsent);
          }
        });
  }

  private Map<T, String> meanings(String name) {
    return imported.computeIfAbsent(name, unseen -> new LinkedHashMap<>());
  }

  @Nullable T find(String name, Position at) {
    T meaning = own.get(name);
    Map<T, String> meanings = imported.get(name);
    if (meaning != null || meanings == null) {
      return meaning == null ? predefined.apply(name) : meaning;
    } else if (meanings.size() > 1) {
      throw at.reject(
          "'"
              + name
              + "' is ambiguous: it is defined in "
              + String.join(" and ", meanings.values()));
    }
    return meanings.keySet().iterator().next();
  }

  /** All but the predefined ones. */
  List<String> names() {
    return Stream.concat(own.keySet().stream(), imported.keySet().stream()).toList();
  }
}
