package inetc.notation.inet;

import java.util.Locale;

/** Makes names for generated agents and wires from the names in a source. The two never clash. */
public final class NameStyle {
  private static final int MAX_WORD = 40;
  private static final int MAX_WIRE = 24;

  private NameStyle() {}

  /** The words, joined and capitalised. */
  public static String agent(String... words) {
    StringBuilder name = new StringBuilder();
    for (String word : words) {
      int[] letters = word.codePoints().limit(MAX_WORD).toArray();
      letters[0] = letters[0] < 0x80 ? Character.toUpperCase(letters[0]) : letters[0];
      name.append(new String(letters, 0, letters.length));
    }
    return name.toString();
  }

  /** A name that starts with a small ASCII letter. */
  public static String wire(String hint) {
    String name = hint.substring(0, 1).toLowerCase(Locale.ROOT) + hint.substring(1);
    return name.length() <= MAX_WIRE && Lexemes.isBare(name) && !name.startsWith("_") ? name : "v";
  }
}
