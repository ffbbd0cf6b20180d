package inetc.lam.syntax;

import inetc.lam.options.Io;
import inetc.lam.options.Notation;
import inetc.source.ParseLimits;
import inetc.source.Position;
import inetc.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads binary λ-calculus: {@code 00} and a body, {@code 01} and two terms, or as many ones as a de
 * Bruijn index and a zero. What follows the term is the start of its input.
 */
public final class BinaryReader {
  private final Source source;
  private final String text;
  private final boolean packed;
  private final List<Binder> scope = new ArrayList<>();
  private int next;
  private int line = 1;
  private int lineStart;
  private int bitsRead;

  private BinaryReader(Source source, boolean packed) {
    this.source = source;
    this.text = source.text();
    this.packed = packed;
  }

  /** A packed file as digits, eight bytes a line, so that a message can show a place in it. */
  public static Source unpack(String name, InputStream in) throws IOException {
    int most = (Source.MAX_MEBIBYTES << 20) / Byte.SIZE;
    byte[] bytes = in.readNBytes(most);
    if (in.read() >= 0) {
      throw new Source(name, "")
          .start()
          .reject("the input is too large: the limit is " + (most >> 20) + " MiB");
    }
    StringBuilder digits = new StringBuilder();
    for (int i = 0; i < bytes.length; i++) {
      digits.append(Integer.toBinaryString(0x100 | (bytes[i] & 0xFF)), 1, 9);
      digits.append(i % 8 == 7 ? '\n' : ' ');
    }
    return new Source(name, digits.toString());
  }

  /**
   * Reads the digits of a term.
   *
   * @param packed whether they come from {@link #unpack}, so that the last byte is padded
   * @param io how the program reads its input, if it does
   */
  public static LambdaProgram read(Source source, boolean packed, @Nullable Io io) {
    BinaryReader reader = new BinaryReader(source, packed);
    if (!reader.hasMore()) {
      throw source.start().reject("there is no term to evaluate");
    }
    Lambda term = reader.withInput(reader.term(0), io);
    return new LambdaProgram(
        Notation.TEXTBOOK, List.of(term), List.of(), Vocabulary.EMPTY, List.of(), source.start());
  }

  private Lambda term(int depth) {
    Position at = here();
    if (depth > ParseLimits.NESTING) {
      throw at.reject(
          String.format(
              Locale.ROOT,
              "this is nested too deeply: the limit is %,d levels",
              ParseLimits.NESTING));
    } else if (bit()) {
      int index = 1;
      while (bit()) {
        index++;
      }
      if (index > scope.size()) {
        throw at.reject(
            "the index "
                + index
                + " is larger than the number of abstractions around it, which is "
                + scope.size());
      }
      return new Lambda.Use(scope.get(scope.size() - index));
    } else if (bit()) {
      Lambda function = term(depth + 1);
      return new Lambda.Application(function, term(depth + 1));
    }
    Binder parameter = new Binder("x" + (scope.size() + 1), at);
    scope.add(parameter);
    Lambda body = term(depth + 1);
    scope.remove(scope.size() - 1);
    return new Lambda.Abstraction(parameter, body);
  }

  /** {@code λinput. program (what follows it, and then input)} */
  private Lambda withInput(Lambda program, @Nullable Io io) {
    while (packed && bitsRead % Byte.SIZE != 0 && hasMore()) {
      bit();
    }
    if (!hasMore()) {
      return program;
    }
    Position at = here();
    if (io == null) {
      peek();
      throw at.reject("the term ends before this; what follows it is input, which needs --io");
    }
    Binder zero = new Binder("zero", at, choice(true, at));
    Binder one = new Binder("one", at, choice(false, at));
    List<Lambda> items = new ArrayList<>();
    while (hasMore()) {
      if (items.size() > ParseLimits.NESTING / Byte.SIZE) {
        throw here().reject("too much input follows the term; give it on standard input");
      }
      List<Lambda> bits = new ArrayList<>();
      while (bits.size() < (io == Io.BYTES ? Byte.SIZE : 1)) {
        if (!hasMore()) {
          throw at.reject(
              "the term ends before this, and what follows is no whole number of bytes");
        }
        bits.add(new Lambda.Use(bit() ? one : zero));
      }
      items.add(io == Io.BYTES ? list(bits, new Lambda.Use(one), at) : bits.get(0));
    }
    Binder input = new Binder("input", at);
    return new Lambda.Abstraction(
        input, new Lambda.Application(program, list(items, new Lambda.Use(input), at)));
  }

  private static Lambda choice(boolean first, Position at) {
    Binder x = new Binder("x", at);
    Binder y = new Binder("y", at);
    return new Lambda.Abstraction(x, new Lambda.Abstraction(y, new Lambda.Use(first ? x : y)));
  }

  private static Lambda list(List<Lambda> items, Lambda end, Position at) {
    Lambda list = end;
    for (int i = items.size() - 1; i >= 0; i--) {
      Binder z = new Binder("z", at);
      Lambda head = new Lambda.Application(new Lambda.Use(z), items.get(i));
      list = new Lambda.Abstraction(z, new Lambda.Application(head, list));
    }
    return list;
  }

  private boolean bit() {
    boolean one = peek();
    next++;
    bitsRead++;
    return one;
  }

  private boolean peek() {
    Position end = new Position(source, line, next - lineStart + 1);
    if (!hasMore()) {
      throw end.reject("the input ends in the middle of the term");
    } else if (text.charAt(next) != '0' && text.charAt(next) != '1') {
      throw here().reject("expected 0 or 1; for a term that is packed in bytes, give --lang blc8");
    }
    return text.charAt(next) == '1';
  }

  /** Skips white space. */
  private boolean hasMore() {
    int end = next;
    while (end < text.length() && Character.isWhitespace(text.charAt(end))) {
      end++;
    }
    for (; end < text.length() && next < end; next++) {
      if (text.charAt(next) == '\n') {
        line++;
        lineStart = next + 1;
      }
    }
    return end < text.length();
  }

  private Position here() {
    hasMore();
    return new Position(source, line, next - lineStart + 1);
  }
}
