package inetc.runtime;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;

/**
 * The operations on {@code text} attributes, and a text that is long. A text is a {@code String} or
 * one of these, which joins two texts in constant time. Places count code points.
 */
public final class TextRope implements CharSequence {
  /** A text up to this length is copied, and counted whenever it is indexed. */
  private static final int SHORT = 32;

  private static final int LONGEST_BUFFER = 1 << 14;

  private static final AtomicIntegerFieldUpdater<TextRope> EXTENDED =
      AtomicIntegerFieldUpdater.newUpdater(TextRope.class, "extended");

  private final CharSequence left;

  /** A text, or a buffer of which this is a prefix. Only one longer text may use the rest. */
  private final Object right;

  private final int length;

  /** In code points. */
  private final int size;

  @SuppressWarnings("UnusedVariable") // EXTENDED reads it.
  private volatile int extended;

  private @Nullable String flat;

  /** Where each code point starts, if that has been asked and there are surrogates. */
  private volatile int @Nullable [] starts;

  private TextRope(CharSequence left, Object right, int length, int size) {
    this.size = size;
    this.left = left;
    this.right = right;
    this.length = length;
  }

  /** The string as a text that is indexed in constant time. */
  public static CharSequence of(String string) {
    if (string.length() <= SHORT) {
      return string;
    }
    TextRope rope = new TextRope("", string, string.length(), (int) size(string));
    rope.flat = string;
    return rope;
  }

  /** Programs join in many places, so this is left too long for HotSpot to copy into each. */
  public static CharSequence join(CharSequence a, CharSequence b) {
    int more = b.length();
    int length = a.length() + more;
    if (length < 0) {
      throw LimitException.outOfMemory();
    } else if (more == 0 || more == length) {
      return more == 0 ? a : b;
    } else if (length <= SHORT) {
      return a.toString().concat(b.toString());
    }
    int size =
        (a instanceof TextRope first ? first.size : a.toString().codePointCount(0, length - more))
            + (b instanceof TextRope last ? last.size : b.toString().codePointCount(0, more));
    int capacity = 2 * SHORT;
    if (more > capacity || !(a instanceof TextRope rope)) {
      return new TextRope(a, b, length, size);
    }
    if (rope.right instanceof char[] buffer && EXTENDED.compareAndSet(rope, 0, 1)) {
      int used = rope.length - rope.left.length();
      if (used + more <= buffer.length) {
        if (more == 1) {
          buffer[used] = b.charAt(0);
        } else {
          b.toString().getChars(0, more, buffer, used);
        }
        return new TextRope(rope.left, buffer, length, size);
      }
      capacity = Math.min(2 * buffer.length, LONGEST_BUFFER);
    }
    char[] buffer = new char[capacity];
    b.toString().getChars(0, more, buffer, 0);
    return new TextRope(a, buffer, length, size);
  }

  public static boolean equal(CharSequence a, CharSequence b) {
    return a.length() == b.length() && a.toString().equals(b.toString());
  }

  /** Orders by code points. */
  public static int compare(CharSequence a, CharSequence b) {
    String x = a.toString();
    String y = b.toString();
    for (int i = 0; i < x.length() && i < y.length(); i++) {
      if (x.charAt(i) != y.charAt(i)) {
        return x.codePointAt(i) - y.codePointAt(i);
      }
    }
    return x.length() - y.length();
  }

  public static long size(CharSequence text) {
    return text instanceof TextRope rope
        ? rope.size
        : text.toString().codePointCount(0, text.length());
  }

  public static long code(CharSequence text, long place) {
    long size = size(text);
    if (place < 0 || place >= size) {
      throw new ReductionException("a text has no character at " + place);
    }
    String flat = text.toString();
    return size == flat.length() ? flat.charAt((int) place) : flat.codePointAt(start(text, place));
  }

  /** What lies between two places, which may be outside the text. */
  public static CharSequence slice(CharSequence text, long from, long to) {
    long size = size(text);
    long end = Math.min(to, size);
    long first = Math.max(from, 0);
    if (first >= end) {
      return "";
    }
    String flat = text.toString();
    return of(
        size == flat.length()
            ? flat.substring((int) first, (int) end)
            : flat.substring(start(text, first), start(text, end)));
  }

  public static String character(long code) {
    if (code < 0 || code > Character.MAX_CODE_POINT || code >> 11 == 0xD800 >> 11) {
      throw new ReductionException("no character has the code " + code);
    }
    return Character.toString((int) code);
  }

  /** A text in double quotes, or the character with a code in single ones, with escapes. */
  public static String quote(Object value) {
    char mark = value instanceof Long ? '\'' : '"';
    String text = value instanceof Long code ? character(code) : value.toString();
    StringBuilder quoted = new StringBuilder().append(mark);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int named = "\n\r\t\\".indexOf(c);
      if (named >= 0 || c == mark) {
        quoted.append('\\').append(named < 0 ? c : "nrt\\".charAt(named));
      } else if (Character.isISOControl(c)) {
        quoted.append("\\u{").append(Integer.toHexString(c)).append('}');
      } else {
        quoted.append(c);
      }
    }
    return quoted.append(mark).toString();
  }

  /** For a text with surrogates. */
  private static int start(CharSequence text, long place) {
    return text instanceof TextRope rope
        ? rope.starts()[(int) place]
        : text.toString().offsetByCodePoints(0, (int) place);
  }

  private int[] starts() {
    int[] all = starts;
    if (all == null) {
      all = new int[size + 1];
      for (int i = 0; i < size; i++) {
        all[i + 1] = toString().offsetByCodePoints(all[i], all[i] < length ? 1 : 0);
      }
      starts = all;
    }
    return all;
  }

  @Override
  public String toString() {
    String known = flat;
    return known == null ? flatten() : known;
  }

  private String flatten() {
    char[] all = new char[length];
    int end = length;
    Deque<CharSequence> pending = new ArrayDeque<>();
    pending.push(this);
    while (end > 0) {
      CharSequence next = pending.pop();
      if (next instanceof TextRope rope && rope.flat == null) {
        pending.push(rope.left);
        if (rope.right instanceof char[] buffer) {
          int used = rope.length - rope.left.length();
          end -= used;
          System.arraycopy(buffer, 0, all, end, used);
        } else {
          pending.push((CharSequence) rope.right);
        }
      } else {
        end -= next.length();
        next.toString().getChars(0, next.length(), all, end);
      }
    }
    String text = new String(all);
    flat = text;
    return text;
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public char charAt(int index) {
    return toString().charAt(index);
  }

  @Override
  public CharSequence subSequence(int from, int to) {
    return toString().substring(from, to);
  }
}
