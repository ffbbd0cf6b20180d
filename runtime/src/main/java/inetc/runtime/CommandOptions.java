package inetc.runtime;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** The command line of a generated program. */
record CommandOptions(boolean help, boolean stats, Limits limits) {
  static final String HELP =
      """
      Reduces the nets of a compiled interaction system and prints each result on a line.

        --stats            on standard error: interactions, seconds, and the count per rule
        --limit N          stop after N interactions
        --timeout SECONDS  stop after that long
        -h, --help         show this text

      Exit status: 0 done, 2 wrong usage, 3 a limit was reached, 4 the run failed.
      """;

  /** Throws {@link IllegalArgumentException}, with a message for the user, on wrong usage. */
  static CommandOptions parse(String[] args) {
    boolean help = false;
    boolean stats = false;
    Limits limits = Limits.none();
    Deque<String> words = new ArrayDeque<>(Arrays.asList(args));
    while (!words.isEmpty()) {
      String word = words.pop();
      if (word.startsWith("--limit=") || word.startsWith("--timeout=")) {
        words.push(word.substring(word.indexOf('=') + 1));
        word = word.substring(0, word.indexOf('='));
      }
      switch (word) {
        case "-h", "--help" -> help = true;
        case "--stats" -> stats = true;
        case "--limit" -> limits = limits.withInteractions(count(words.poll()));
        case "--timeout" -> limits = limits.withTimeout(seconds(words.poll()));
        default ->
            throw new IllegalArgumentException(
                (word.startsWith("-") ? "unknown option '" : "unexpected argument '") + word + "'");
      }
    }
    return new CommandOptions(help, stats, limits);
  }

  private static long count(@Nullable String value) {
    if (value == null || !value.matches("[0-9]+")) {
      throw wrongValue("--limit needs a whole number of interactions", value);
    }
    try {
      return Long.parseLong(value);
    } catch (NumberFormatException moreThanAnyRunReaches) {
      return Long.MAX_VALUE;
    }
  }

  private static Duration seconds(@Nullable String value) {
    if (value == null || !value.matches("[0-9]+\\.?[0-9]*|\\.[0-9]+")) {
      throw wrongValue("--timeout needs a number of seconds", value);
    }
    return Duration.ofNanos((long) (Double.parseDouble(value) * 1e9));
  }

  private static IllegalArgumentException wrongValue(String need, @Nullable String value) {
    return new IllegalArgumentException(value == null ? need : need + ", not '" + value + "'");
  }
}
