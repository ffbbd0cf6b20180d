package inetc.view;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The text of a {@code term} or {@code unfold} declaration, such as <code>{=1}{f:1} {x:2}</code>.
 *
 * @param level how tightly it binds; it gets parentheses in a hole that asks for more
 * @param successor whether it is written as the next number when its hole holds a number
 */
record Template(int level, boolean successor, List<Part> parts) {
  /** The level of a text that never needs parentheses. */
  static final int ATOMIC = 9;

  /** The name of the principal port. */
  static final String PRINCIPAL = "this";

  private static final String SUCCESSOR = "{+}";

  private static final Pattern HOLE =
      Pattern.compile("\\{\\{|\\{=(\\d)}|\\{(?:([^{}:<\\s]+)<)?([^{}:<\\s]+)(?::(\\d))?}");

  /**
   * Fixed text, or a hole for the field of that name or number.
   *
   * @param context the field with what surrounds it, inside out
   */
  record Part(String text, boolean hole, int level, @Nullable String context) {
    Part(String text) {
      this(text, false, 0, null);
    }
  }

  static Template of(String declared) {
    boolean successor = declared.startsWith(SUCCESSOR);
    String written = successor ? declared.substring(SUCCESSOR.length()) : declared;
    int level = ATOMIC;
    List<Part> parts = new ArrayList<>();
    Matcher hole = HOLE.matcher(written);
    int end = 0;
    for (; hole.find(); end = hole.end()) {
      parts.add(new Part(written.substring(end, hole.start())));
      if (hole.group(1) != null) {
        level = Integer.parseInt(hole.group(1));
      } else if (hole.group(3) != null) {
        int wanted = hole.group(4) == null ? 0 : Integer.parseInt(hole.group(4));
        parts.add(new Part(hole.group(3), true, wanted, hole.group(2)));
      } else {
        parts.add(new Part("{"));
      }
    }
    parts.add(new Part(written.substring(end)));
    parts.removeIf(part -> part.text().isEmpty());
    return new Template(level, successor, List.copyOf(parts));
  }

  /** Whether it is one hole, and so stands for whatever that does. */
  boolean isTransparent() {
    return parts.size() == 1 && parts.get(0).hole();
  }
}
