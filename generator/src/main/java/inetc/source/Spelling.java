package inetc.source;

import java.util.Collection;
import java.util.Locale;

/** Suggests what a misspelt name was meant to be. */
public final class Spelling {
  private static final int MAX_LENGTH = 64;

  private Spelling() {}

  /** {@code "; did you mean 'x'?"}, or nothing if no candidate is close. */
  public static String hint(String name, Collection<String> candidates) {
    if (name.length() > MAX_LENGTH) {
      return "";
    }
    String hint = "";
    int best = 1 + (name.length() + 1) / 3;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - name.length()) < best && !candidate.equals(name)) {
        int distance = distance(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
        if (distance < best) {
          best = distance;
          hint = "; did you mean '" + candidate + "'?";
        }
      }
    }
    return hint;
  }

  /** The Levenshtein distance. */
  private static int distance(String a, String b) {
    int[] row = new int[b.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (a.charAt(i) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[b.length()];
  }
}
