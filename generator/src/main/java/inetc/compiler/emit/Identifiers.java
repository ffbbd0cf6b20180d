package inetc.compiler.emit;

import com.palantir.javapoet.NameAllocator;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Hands out distinct Java identifiers that resemble users' names. They are short and ASCII, and
 * differ in more than case, because class names become file names.
 */
final class Identifiers {
  private static final int MAX_LENGTH = 48;
  private static final Pattern WORD = Pattern.compile("[A-Za-z0-9]+|[+*^?]|(?<![A-Za-z0-9])-");
  private static final Map<String, String> SYMBOLS =
      Map.of("+", "Plus", "-", "Minus", "*", "Times", "^", "Power", "?", "Test");

  /** Names that Java restricts without making them keywords, and the roots of package names. */
  private static final List<String> RESTRICTED = List.of("var", "yield", "record", "java", "inetc");

  private final NameAllocator allocator = new NameAllocator();
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> lastSuffix = new HashMap<>();

  Identifiers(Collection<String> reserved) {
    RESTRICTED.forEach(this::take);
    reserved.forEach(this::take);
  }

  /** A name such as {@code MaxAux}. */
  String upper(String hint) {
    String name = camel(hint, "Agent");
    return claim(taken.contains(name.toLowerCase(Locale.ROOT)) ? name + "Agent" : name);
  }

  /** A name such as {@code maxAux}. */
  String lower(String hint) {
    String name = camel(hint, "X");
    return claim(Character.toLowerCase(name.charAt(0)) + name.substring(1));
  }

  private static String camel(String hint, String prefix) {
    List<String> words = new ArrayList<>();
    for (Matcher matcher = WORD.matcher(hint); matcher.find(); ) {
      String word = SYMBOLS.getOrDefault(matcher.group(), matcher.group());
      words.add(Character.toUpperCase(word.charAt(0)) + word.substring(1));
    }
    String name = String.join("", words);
    name = name.isEmpty() || Character.isDigit(name.charAt(0)) ? prefix + name : name;
    return name.substring(0, Math.min(name.length(), MAX_LENGTH));
  }

  private String claim(String wanted) {
    String separator = Character.isDigit(wanted.charAt(wanted.length() - 1)) ? "_" : "";
    String name = wanted;
    while (!take(name)) {
      name = wanted + separator + lastSuffix.merge(wanted, 2, (last, first) -> last + 1);
    }
    // Without a tag, the allocator would draw a secure random one.
    return allocator.newName(name, name);
  }

  /** Keeps a name from being handed out, and tells whether it was still free. */
  boolean take(String name) {
    return taken.add(name.toLowerCase(Locale.ROOT));
  }
}
