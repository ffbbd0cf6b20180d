package inetc.lam.syntax;

import java.util.List;

/** What a name looks like. Short names are all alike, so they are no typos of each other. */
final class Likeness {
  private Likeness() {}

  /** Such as {@code xs}. */
  static boolean isPlural(String name) {
    return name.matches(".s+[0-9']*");
  }

  /** Whether it has a vowel, and is no stretch of the alphabet. */
  static boolean isWord(String name) {
    return name.chars().anyMatch(c -> "aeiouAEIOU".indexOf(c) >= 0)
        && !"abcdefghijklmnopqrstuvwxyz".contains(name);
  }

  /** Whether one character is added, dropped, replaced or swapped, or only the case differs. */
  static boolean isTypo(String name, String other) {
    int longer = Math.max(name.length(), other.length());
    if (longer < 3 || Math.abs(name.length() - other.length()) > 1) {
      return false;
    } else if (name.equalsIgnoreCase(other)) {
      return true;
    }
    int shorter = Math.min(name.length(), other.length());
    int start = 0;
    while (start < shorter && name.charAt(start) == other.charAt(start)) {
      start++;
    }
    int end = 0;
    while (start + end < shorter
        && name.charAt(name.length() - 1 - end) == other.charAt(other.length() - 1 - end)) {
      end++;
    }
    String mine = name.substring(start, name.length() - end);
    String theirs = other.substring(start, other.length() - end);
    if (longer - start - end == 2) {
      return theirs.contentEquals(new StringBuilder(mine).reverse()) && !isIndex(mine);
    }
    return longer - start - end == 1 && !isIndex(mine + theirs) && !isIndex(name.substring(1));
  }

  /** The same, with more evidence: whoever wrote the name need not know the prelude. */
  static boolean isTypoOfPredefined(String name, String other) {
    // A list is shown by folding it with free constructors.
    return !name.equals("cons")
        && isTypo(name, other)
        && (name.equalsIgnoreCase(other)
            || (name.charAt(0) == other.charAt(0) && name.length() + other.length() > 6)
            || sorted(name).equals(sorted(other)));
  }

  /** Names that differ in digits or primes are a series. */
  private static boolean isIndex(String part) {
    return part.chars().allMatch(c -> Character.isDigit(c) || c == '\'');
  }

  private static List<Integer> sorted(String name) {
    return name.chars().sorted().boxed().toList();
  }
}
