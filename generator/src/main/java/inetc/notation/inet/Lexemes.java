package inetc.notation.inet;

import inetc.source.Position;
import inetc.system.Unnamed;
import java.util.Set;
import java.util.regex.Pattern;

/** How names and strings are spelt in {@code .inet} text, in both directions. */
public final class Lexemes {
  private static final Set<String> KEYWORDS =
      Set.of(
          "inet", "end", "agent", "amb", "form", "rule", "any", "else", "fail", "let", "in", "net",
          "run", "where", "print", "bind", "this", "is", "true", "false");

  /** Other letters are quoted too, since which ones the lexer knows depends on its version. */
  private static final Pattern BARE_NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_']*");

  private static final String ESCAPED = "\\\"\n\r\t";
  private static final String ESCAPES = "\\\"nrt";

  private Lexemes() {}

  /** Whether the name can be written without back quotes. */
  public static boolean isBare(String name) {
    return BARE_NAME.matcher(name).matches() && !KEYWORDS.contains(name);
  }

  static String spellName(String name) {
    if (isBare(name)) {
      return name;
    }
    return Unnamed.labelled(name).map(Unnamed::word).orElse("`" + name.replace("`", "``") + "`");
  }

  static String readName(String token) {
    return token.startsWith("`")
        ? token.substring(1, token.length() - 1).replace("``", "`")
        : token;
  }

  static String spellString(String text) {
    StringBuilder token = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int escape = ESCAPED.indexOf(c);
      token.append(escape < 0 ? String.valueOf(c) : "\\" + ESCAPES.charAt(escape));
    }
    return token.append('"').toString();
  }

  static String readString(String token, Position at) {
    StringBuilder text = new StringBuilder();
    for (int i = 1; i < token.length() - 1; i++) {
      char c = token.charAt(i);
      if (c == '\\') {
        int escape = ESCAPES.indexOf(token.charAt(++i));
        if (escape < 0) {
          throw new Position(at.source(), at.line(), at.column() + token.codePointCount(0, i - 1))
              .reject("unknown escape; a string may hold \\\\, \\\", \\n, \\r and \\t");
        }
        c = ESCAPED.charAt(escape);
      }
      text.append(c);
    }
    return text.toString();
  }
}
