package inetc.functional.syntax;

import inetc.functional.core.Language;
import inetc.source.Position;
import inetc.source.RejectedException;
import inetc.source.Source;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Adds to a rejection how to write here what seems to be a habit from Haskell, OCaml or SML. The
 * habits are a table, {@code habits.txt}. Nothing here decides whether a program is accepted.
 */
public final class Habits {
  /** Of a longer statement, only so much on each side of the mistake is searched. */
  private static final int REACH = 1500;

  private static final Pattern HEADING = Pattern.compile(":(\\d+):(\\d+): error: (.*)");

  /** Comments and literals, whose insides are not searched. */
  private static final Pattern HIDDEN =
      Pattern.compile(
          "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|(?<![\\p{L}\\p{N}_'])'(?:[^'\\\\\\n]|\\\\.)'|(?:#|--).*");

  /** The end of a term, and then a line that starts at the margin with the start of one. */
  private static final Pattern UNENDED =
      Pattern.compile(
          "[\\p{L}\\p{N}_'\")\\]>](?<!\\b(?:then|else|in|of|if|let|and|letrec|case))(?<![-~]>)(?=\\s*\\n(?!(?:then|else|in|of|and|where)\\b)[\\p{L}\\p{N}(\\[\"\\\\])");

  private final Source source;
  private final Language language;
  private final String cause;

  /** The text around the mistake, and the mistake's place in it. */
  private final String text;

  private final int place;
  private final int line;

  private Habits(Position at, Language language, String cause) {
    this.source = at.source();
    this.language = language;
    this.cause = cause;
    this.line = at.line();
    StringBuilder around = new StringBuilder();
    for (int i = line - 1; i > 0 && around.length() < REACH; i--) {
      around.insert(0, visible(source.line(i, REACH)) + "\n");
    }
    String own = source.line(line, 2 * REACH);
    int column = Math.min(at.column() - 1, own.codePointCount(0, own.length()));
    this.place = around.length() + own.offsetByCodePoints(0, column);
    for (int i = line; i < line + 20 && around.length() < place + REACH; i++) {
      around.append(visible(source.line(i, 2 * REACH))).append('\n');
    }
    this.text = around.toString();
  }

  /** {@code sources} are the files that have been read. */
  public static RejectedException explain(
      RejectedException rejection, List<Source> sources, Language language) {
    String heading = String.valueOf(rejection.getMessage()).lines().findFirst().orElse("");
    for (Source source : sources) {
      Matcher parts = HEADING.matcher(heading);
      if (heading.startsWith(source.name())
          && parts.region(source.name().length(), heading.length()).matches()) {
        Position at =
            new Position(
                source, Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
        // None of these languages has back quotes.
        String cause = parts.group(3).startsWith("this `") ? "unexpected '`'" : parts.group(3);
        String advice = new Habits(at, language, cause).advice();
        if (advice != null) {
          return at.reject(
              cause.replaceFirst("; (expected|did you mean|no type contains) .*", "")
                  + "; "
                  + advice);
        } else if (!cause.equals(parts.group(3))) {
          return at.reject(cause);
        }
      }
    }
    return rejection;
  }

  private static String visible(String line) {
    return HIDDEN
        .matcher(line)
        .replaceAll(
            hidden -> {
              char first = hidden.group().charAt(0);
              int length = hidden.group().length();
              return first == '#' || first == '-'
                  ? " ".repeat(length)
                  : first + "x".repeat(length - 2) + first;
            });
  }

  private @Nullable String advice() {
    int start = text.lastIndexOf(';', place - 1) + 1;
    int end = text.indexOf(';', place);
    int stop = end < 0 ? text.length() : end + 1;
    for (String row : Source.resource(Habits.class, "habits.txt").text().lines().toList()) {
      String[] columns = row.split("\\s+¦\\s+", -1);
      if (row.startsWith("#") || row.isBlank()) {
        continue;
      }
      if (columns.length == 1) {
        String unended = missingSemicolon(start, stop);
        if (unended != null) {
          return unended;
        }
      } else if (columns[0].contains(language.name().toLowerCase(Locale.ROOT))) {
        Matcher told = Pattern.compile(columns[1]).matcher(cause);
        if (told.lookingAt() && shows(columns[2], told, start, stop)) {
          return columns[3];
        }
      }
    }
    return null;
  }

  private boolean shows(String sign, Matcher told, int start, int stop) {
    if (sign.startsWith("anywhere ")) {
      String name = Pattern.quote(told.group(1));
      return Pattern.compile(sign.substring("anywhere ".length()).replace("NAME", name))
          .matcher(source.text())
          .find();
    }
    String searched =
        sign.contains("‸")
            ? text.substring(0, place) + "‸" + text.substring(place)
            : text.substring(start, stop);
    return Pattern.compile(sign, Pattern.MULTILINE).matcher(searched).find();
  }

  private @Nullable String missingSemicolon(int start, int stop) {
    boolean typing = cause.startsWith("type mismatch") || cause.startsWith("unknown ");
    if (!typing
        && !cause.startsWith("unexpected ")
        && !cause.contains("own definition")
        && !cause.contains(" takes ")) {
      return null;
    }
    Matcher end = UNENDED.matcher(text).region(start, stop).useTransparentBounds(true);
    while (end.find()) {
      String before = text.substring(start, end.end());
      if (count(before, "([") == count(before, ")]")
          && before.matches("(?s).*([=:]|\\bimport\\b).*")) {
        long lines =
            count(text.substring(0, end.end()), "\n") - count(text.substring(0, place), "\n");
        return "a ';' seems to be missing at the end of line " + (line + lines);
      }
    }
    return null;
  }

  private static long count(String text, String signs) {
    return text.chars().filter(sign -> signs.indexOf(sign) >= 0).count();
  }
}
