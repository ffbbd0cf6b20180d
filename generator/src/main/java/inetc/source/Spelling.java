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

  /** How many letters must be inserted, dropped, replaced or swapped with a neighbour. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replaced = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replaced, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
