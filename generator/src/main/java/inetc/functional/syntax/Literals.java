package inetc.functional.syntax;

import inetc.functional.core.CodePoint;
import inetc.source.Position;
import inetc.system.Expression;
import inetc.system.SizeLimits;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers, characters and strings. */
final class Literals {
  private static final String ESCAPES = "nrt0\\\"'";
  private static final String ESCAPED = "\n\r\t\0\\\"'";
  private static final Pattern CODE =
      Pattern.compile("u(?:\\{(\\p{XDigit}{1,6})}|(\\p{XDigit}{4}))");

  private Literals() {}

  /** The value of a token, which may have been given a sign. */
  static Object read(String text, Position at) {
    if (text.startsWith("\"")) {
      String string = unescape(text, at);
      if (string.length() > SizeLimits.TEXT_LENGTH) {
        throw at.reject(
            "a string has at most " + SizeLimits.TEXT_LENGTH + " characters; join several by ++");
      }
      return string;
    } else if (text.startsWith("'")) {
      String character = unescape(text, at);
      if (character.codePointCount(0, character.length()) != 1) {
        throw at.reject("this is not one character; a string goes in double quotes");
      }
      return new CodePoint(character.codePointAt(0));
    }
    String number = text.replace("_", "").toLowerCase(Locale.ROOT);
    if (number.contains("x")) {
      return Expression.Literal.parseInteger(
          new BigInteger(number.replace("0x", ""), 16).toString(), at);
    }
    return number.contains(".") || number.contains("e")
        ? Expression.Literal.floating(number, at).value()
        : Long.valueOf(Expression.Literal.parseInteger(number, at));
  }

  private static String unescape(String token, Position at) {
    StringBuilder text = new StringBuilder();
    Matcher code = CODE.matcher(token);
    int end = token.length() - 1;
    for (int i = 1; i < end; i++) {
      if (token.charAt(i) != '\\') {
        text.append(token.charAt(i));
        continue;
      }
      int escape = ESCAPES.indexOf(token.charAt(++i));
      if (escape >= 0) {
        text.append(ESCAPED.charAt(escape));
        continue;
      }
      Position place =
          new Position(at.source(), at.line(), at.column() + token.codePointCount(0, i - 1));
      if (!code.region(i, end).lookingAt()) {
        throw place.reject("unknown escape; there are \\n \\r \\t \\0 \\\\ \\\" \\' and \\u{20AC}");
      }
      int point = Integer.parseInt(code.group(code.group(1) == null ? 2 : 1), 16);
      if (!Character.isValidCodePoint(point) || Character.getType(point) == Character.SURROGATE) {
        throw place.reject("no character has this code");
      }
      text.appendCodePoint(point);
      i = code.end() - 1;
    }
    return text.toString();
  }
}
