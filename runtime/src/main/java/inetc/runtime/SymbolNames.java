package inetc.runtime;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Names the symbols of one printed result: bound ones by depth, the others in order of use. */
final class SymbolNames {
  private static final String FREE_PREFIX = "w";

  /** A prefix followed by 1, 2 and so on, without the names that are taken. */
  private static final class Series {
    final List<String> names = new ArrayList<>();
    int lastNumber;
  }

  private final Set<String> taken;
  private final Map<String, Series> series = new HashMap<>();
  private final IdentityHashMap<Tree, String> names = new IdentityHashMap<>();
  // The bound symbols, and the name that each had before.
  private final List<Tree> scope = new ArrayList<>();
  private final List<@Nullable String> shadowed = new ArrayList<>();
  private final IdentityHashMap<Tree, Integer> free = new IdentityHashMap<>();

  // A printer asks about each symbol several times in a row.
  private @Nullable Tree last;
  private @Nullable String lastName;

  SymbolNames(Set<String> taken) {
    this.taken = taken;
  }

  int depth() {
    return scope.size();
  }

  String bind(Tree symbol, String prefix) {
    String name = nth(prefix, scope.size());
    last = null;
    scope.add(symbol);
    shadowed.add(names.put(symbol, name));
    return name;
  }

  void unbindTo(int depth) {
    while (scope.size() > depth) {
      Tree symbol = scope.remove(scope.size() - 1);
      String before = shadowed.remove(scope.size());
      last = null;
      if (before == null) {
        names.remove(symbol);
      } else {
        names.put(symbol, before);
      }
    }
  }

  @Nullable
  String boundName(Tree symbol) {
    if (symbol != last) {
      last = symbol;
      lastName = names.get(symbol);
    }
    return lastName;
  }

  String nameOf(Tree symbol) {
    String name = boundName(symbol);
    return name != null ? name : nth(FREE_PREFIX, numberOf(symbol));
  }

  String lettersOf(Tree symbol) {
    int number = numberOf(symbol);
    return Character.toString('a' + number % 26) + (1 + number / 26);
  }

  private int numberOf(Tree symbol) {
    Integer earlier = free.putIfAbsent(symbol, free.size());
    return earlier == null ? free.size() - 1 : earlier;
  }

  /** Whether any name given so far is among {@code others}. */
  boolean clashesWith(Set<String> others) {
    for (Series given : series.values()) {
      for (String name : given.names) {
        if (others.contains(name)) {
          return true;
        }
      }
    }
    return false;
  }

  private String nth(String prefix, int index) {
    Series given = series.get(prefix);
    if (given == null) {
      given = new Series();
      series.put(prefix, given);
    }
    while (given.names.size() <= index) {
      String name = prefix + ++given.lastNumber;
      if (!taken.contains(name)) {
        given.names.add(name);
      }
    }
    return given.names.get(index);
  }
}
