package inetc.system;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Makes names distinct by numbering them. */
public final class UniqueNames {
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> lastNumber = new HashMap<>();

  private final Predicate<String> reserved;

  public UniqueNames() {
    this(name -> false);
  }

  /** No name that is {@code reserved} is handed out. */
  public UniqueNames(Predicate<String> reserved) {
    this.reserved = reserved;
  }

  /** The name of a type variable: a to z, then a1 to z1, and so on. */
  public static String letter(int number) {
    return (char) ('a' + number % 26) + (number < 26 ? "" : String.valueOf(number / 26));
  }

  public String claim(String wanted) {
    String separator = Character.isDigit(wanted.charAt(wanted.length() - 1)) ? "_" : "";
    String name = wanted;
    while (reserved.test(name) || !taken.add(name)) {
      name = wanted + separator + lastNumber.merge(wanted, 1, Integer::sum);
    }
    return name;
  }

  /** The same names are taken in the copy, and the two go on separately. */
  public UniqueNames copy() {
    UniqueNames copy = new UniqueNames(reserved);
    copy.taken.addAll(taken);
    copy.lastNumber.putAll(lastNumber);
    return copy;
  }
}
