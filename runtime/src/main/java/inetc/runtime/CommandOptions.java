package inetc.runtime;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** The command line of a generated program. */
record CommandOptions(
    boolean help,
    boolean text,
    boolean stats,
    boolean batch,
    Limits limits,
    List<String> arguments) {
  static final String HELP =
      """
      Reduces the nets of a compiled interaction system and prints each result on a line.
      The main term is applied to the ARGs, which are values as the program would print them.

        --batch            read a list of arguments from each line of standard input
        --text             apply a String -> String to standard input, and write the result as it is
        --stats            on standard error: interactions, seconds, and the count per rule
        --threads N        reduce on up to N threads; the default is 1
        --limit N          stop after N interactions
        --timeout SECONDS  stop after that long
        --memory SIZE      stop at about that much live data, such as 64m
        -h, --help         show this text

      Exit status: 0 done, 1 a bad batch line, 2 wrong usage, 3 a limit was reached, 4 the run failed.
      """;

  /** Throws {@link IllegalArgumentException}, with a message for the user, on wrong usage. */
  static CommandOptions parse(String[] args) {
    boolean help = false;
    boolean text = false;
    boolean stats = false;
    boolean batch = false;
    List<String> arguments = new ArrayList<>();
    Limits limits = Limits.none();
    // A copying constructor or a regular expression would start up lambdas, which takes 20 ms.
    Deque<String> words = new ArrayDeque<>();
    Collections.addAll(words, args);
    while (!words.isEmpty()) {
      String word = words.pop();
      if (word.startsWith("--limit=")
          || word.startsWith("--timeout=")
          || word.startsWith("--memory=")
          || word.startsWith("--threads=")) {
        words.push(word.substring(word.indexOf('=') + 1));
        word = word.substring(0, word.indexOf('='));
      }
      switch (word) {
        case "-h", "--help" -> help = true;
        case "--stats" -> stats = true;
        case "--threads" -> limits = limits.withThreads(threads(words.poll()));
        case "--limit" -> limits = limits.withInteractions(count(words.poll()));
        case "--timeout" -> limits = limits.withTimeout(seconds(words.poll()));
        case "--memory" -> limits = limits.withMemory(size(words.poll()));
        case "--batch" -> batch = true;
        case "--text" -> text = true;
        case "--" -> {
          arguments.addAll(words);
          words.clear();
        }
        default -> {
          if (word.startsWith("-") && !isDigits(word.substring(1).replace(".", ""))) {
            throw new IllegalArgumentException("unknown option '" + word + "'");
          }
          arguments.add(word);
        }
      }
    }
    for (String argument : arguments) {
      if (argument.indexOf('\uFFFD') >= 0) {
        throw new IllegalArgumentException(
            "this locale cannot decode an argument; set LC_ALL=C.UTF-8, or use --batch, which reads UTF-8");
      }
    }
    if (batch && !arguments.isEmpty()) {
      throw new IllegalArgumentException("with --batch, arguments come from standard input");
    }
    if (text && (batch || !arguments.isEmpty())) {
      throw new IllegalArgumentException("with --text, standard input is the only argument");
    }
    return new CommandOptions(help, text, stats, batch, limits, arguments);
  }

  boolean callsMainTerm() {
    return text || batch || !arguments.isEmpty();
  }

  private static long count(@Nullable String value) {
    if (value == null || !isDigits(value)) {
      throw wrongValue("--limit needs a whole number of interactions", value);
    }
    try {
      return Long.parseLong(value);
    } catch (NumberFormatException moreThanAnyRunReaches) {
      return Long.MAX_VALUE;
    }
  }

  private static long size(@Nullable String value) {
    int last = value == null ? -1 : value.length() - 1;
    int unit = value == null || last < 0 ? 0 : "kmg".indexOf(value.charAt(last) | 32) + 1;
    String digits = value == null ? "" : value.substring(0, unit == 0 ? last + 1 : last);
    if (!isDigits(digits)) {
      throw wrongValue("--memory needs a size such as 64m; the units are k, m and g", value);
    }
    return Math.min(count(digits), Long.MAX_VALUE >> (10 * unit)) << (10 * unit);
  }

  private static int threads(@Nullable String value) {
    int count =
        value != null && isDigits(value) && value.length() <= 9 ? Integer.parseInt(value) : 0;
    if (count < 1 || count > Limits.MAX_THREADS) {
      throw wrongValue("--threads needs a number from 1 to " + Limits.MAX_THREADS, value);
    }
    return count;
  }

  private static Duration seconds(@Nullable String value) {
    if (value == null
        || value.indexOf('.') != value.lastIndexOf('.')
        || !isDigits(value.replace(".", ""))) {
      throw wrongValue("--timeout needs a number of seconds", value);
    }
    return Duration.ofNanos((long) (Double.parseDouble(value) * 1e9));
  }

  static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  private static IllegalArgumentException wrongValue(String need, @Nullable String value) {
    return new IllegalArgumentException(value == null ? need : need + ", not '" + value + "'");
  }
}
