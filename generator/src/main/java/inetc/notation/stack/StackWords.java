package inetc.notation.stack;

import inetc.source.Position;
import inetc.source.Source;
import inetc.system.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;

/** Splits a text into words, and leaves out the comments. */
final class StackWords {
  private static final java.util.regex.Pattern WORD =
      java.util.regex.Pattern.compile("[^\\p{IsWhite_Space}\\u200B\\u2060\\uFEFF]+");

  private final Source source;
  private final String text;
  private final Matcher matcher;
  private final List<Name> words = new ArrayList<>();

  /** Whether a node is being declared, and its dividing line is still to come. */
  private boolean undivided;

  /** Whether some comment has been found to hold an opening that nothing closes. */
  private boolean unbalanced;

  // How far positions have been counted.
  private int counted;
  private int line = 1;
  private int column = 1;

  private StackWords(Source source) {
    this.source = source;
    this.text = source.text();
    this.matcher = WORD.matcher(text);
  }

  static List<Name> of(Source source) {
    StackWords reader = new StackWords(source);
    for (int from = 0; reader.matcher.find(from); ) {
      from = reader.read(reader.matcher.group(), reader.matcher.start(), reader.matcher.end());
    }
    return reader.words;
  }

  /** Returns where the next word is to be looked for. */
  private int read(String word, int start, int end) {
    Position at = position(start);
    if (word.startsWith("(-") && (!word.contains(")") || word.indexOf("-)", 2) > 0)) {
      return endOfComment(start, at);
    } else if (word.startsWith("--") && !isWord(word, end)) {
      return endOfLine(end);
    } else if (word.chars().anyMatch(Character::isISOControl)) {
      throw at.reject("this word holds a control character");
    } else if (word.equals("*") || NodeReader.isLine(word)) {
      undivided = word.equals("*");
    }
    words.add(new Name(word, at));
    return end;
  }

  /** Comments nest. One whose openings are not all closed ends at the first {@code -)}. */
  private int endOfComment(int start, Position at) {
    int first = text.indexOf("-)", start + 2);
    if (first < 0) {
      throw at.reject("this comment is not closed by '-)'");
    }
    for (int i = start + 2, depth = 1; !unbalanced && i < text.length(); i++) {
      if (text.startsWith("(-", i) && !text.startsWith("(-)", i)) {
        depth++;
        i++;
      } else if (text.startsWith("-)", i) && --depth == 0) {
        return i + 2;
      }
    }
    unbalanced = true;
    return first + 2;
  }

  /** Whether dashes are a dividing line or a name that the program defines, and no comment. */
  private boolean isWord(String word, int end) {
    if (NodeReader.isLine(word)) {
      return undivided && (word.endsWith(">") || !arrowFollows(endOfLine(end)));
    }
    return text.contains("= " + word + " ") || text.contains("* (" + word + ")");
  }

  /** Whether the statement goes on from here, and has an arrow outside comments. */
  private boolean arrowFollows(int from) {
    Matcher ahead = WORD.matcher(text);
    for (int next = from; ahead.find(next) && !StackStatement.starts(ahead.group()); ) {
      if (ahead.group().matches("-+>")) {
        return true;
      }
      next = ahead.end();
      if (ahead.group().startsWith("--")) {
        next = endOfLine(next);
      } else if (ahead.group().equals("(-")) {
        next = Math.max(next, text.indexOf("-)", next));
      }
    }
    return false;
  }

  private int endOfLine(int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }

  private Position position(int offset) {
    for (; counted < offset; counted++) {
      if (text.charAt(counted) == '\n') {
        line++;
        column = 1;
      } else if (!Character.isLowSurrogate(text.charAt(counted))) {
        column++;
      }
    }
    return new Position(source, line, column);
  }
}
