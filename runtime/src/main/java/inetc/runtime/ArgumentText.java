package inetc.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Reads values as programs print them: numbers, {@code "text"}, {@code 'c'}, {@code [a, b]}, {@code
 * (a, b)}, {@code <a, b>}, {@code C}, {@code C(a, b)} and {@code (C a b)}. A text becomes a {@code
 * String}, a character the literal {@code '} with its code, and a tuple one with an empty label.
 * Types are checked later, by {@link Arguments}.
 */
final class ArgumentText {
  /** The label of a constructor that prints as {@code <a, b>}. */
  private static final String PAIR = "<>";

  private static final String PUNCTUATION = "()[]<>,";

  /** A word or a constructor with its fields. */
  record Literal(String label, List<Object> fields) {
    @Override
    public String toString() {
      return fields.isEmpty() ? label : label + "(...)";
    }
  }

  /** An open bracket: the items before its last comma, and the values side by side after that. */
  private record Group(char close, String label, List<Object> items, List<Object> row) {
    Group(char close, String label) {
      this(close, label, new ArrayList<>(), new ArrayList<>());
    }
  }

  private ArgumentText() {}

  /** One value. Throws {@link IllegalArgumentException}, with a message for the user. */
  static Object value(String text) {
    return juxtaposed(values(text));
  }

  /** Values with white space between them. */
  static List<Object> values(String text) {
    Deque<Group> outer = new ArrayDeque<>();
    Group group = new Group(' ', "");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ("([<".indexOf(c) >= 0) {
        outer.push(group);
        group = new Group(")]>".charAt("([<".indexOf(c)), "");
      } else if (!outer.isEmpty() && (c == ',' || c == group.close)) {
        if (c == ',' || c != ']' || !group.items.isEmpty() || !group.row.isEmpty()) {
          group.items.add(juxtaposed(group.row));
          group.row.clear();
        }
        if (c != ',') {
          Object value = finish(group);
          group = outer.pop();
          group.row.add(value);
        }
      } else if (PUNCTUATION.indexOf(c) >= 0) {
        throw new IllegalArgumentException("unexpected '" + c + "'");
      } else if (c == '"' || c == '\'') {
        StringBuilder quoted = new StringBuilder();
        i = unquote(text, i, quoted);
        if (c == '\'' && quoted.codePointCount(0, quoted.length()) != 1) {
          throw new IllegalArgumentException("a string goes in double quotes");
        }
        group.row.add(
            c == '"' ? quoted.toString() : new Literal("'", List.of((long) quoted.codePointAt(0))));
      } else if (!Character.isWhitespace(c)) {
        int start = i;
        while (i + 1 < text.length() && isInWord(text.charAt(i + 1))) {
          i++;
        }
        String word = text.substring(start, i + 1);
        if (text.startsWith("(", i + 1)) {
          i++;
          outer.push(group);
          group = new Group(')', word);
        } else {
          group.row.add(new Literal(word, List.of()));
        }
      }
    }
    if (!outer.isEmpty()) {
      throw new IllegalArgumentException("missing '" + group.close + "'");
    }
    return group.row;
  }

  /** Returns the place of the closing quote. */
  private static int unquote(String text, int start, StringBuilder quoted) {
    for (int i = start + 1; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == text.charAt(start)) {
        return i;
      } else if (c != '\\' || ++i == text.length()) {
        quoted.append(c);
      } else if (text.startsWith("u{", i) && text.indexOf('}', i) > 0) {
        int digits = i + 2;
        i = text.indexOf('}', i);
        quoted.appendCodePoint(Integer.parseInt(text.substring(digits, i), 16));
      } else {
        int escape = "nrt0\\\"'".indexOf(text.charAt(i));
        if (escape < 0) {
          throw new IllegalArgumentException("unknown escape \\" + text.charAt(i));
        }
        quoted.append("\n\r\t\0\\\"'".charAt(escape));
      }
    }
    throw new IllegalArgumentException("missing " + text.charAt(start));
  }

  private static boolean isInWord(char c) {
    return PUNCTUATION.indexOf(c) < 0 && !Character.isWhitespace(c);
  }

  private static Object juxtaposed(List<Object> row) {
    if (row.size() == 1) {
      return row.get(0);
    } else if (row.isEmpty()) {
      throw new IllegalArgumentException("a value is missing");
    } else if (row.get(0) instanceof Literal head && head.fields.isEmpty()) {
      return new Literal(head.label, List.copyOf(row.subList(1, row.size())));
    }
    throw new IllegalArgumentException("a comma is missing");
  }

  private static Object finish(Group group) {
    List<Object> items = group.items;
    if (group.close == ']') {
      return items;
    } else if (!group.label.isEmpty() || (group.close == ')' && items.size() > 1)) {
      return new Literal(group.label, items);
    }
    Object value = items.get(items.size() - 1);
    for (int i = items.size() - 2; i >= 0; i--) {
      value = new Literal(PAIR, List.of(items.get(i), value));
    }
    return value;
  }
}
