package inetc.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Objects;

/** A text and the name by which messages refer to it. Its lines end in {@code \n}. */
public final class Source {
  /** The name of a source that is no file. */
  public static final String STANDARD_INPUT = "<stdin>";

  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private final String name;
  private final String text;

  public Source(String name, String text) {
    this.name = name;
    String unmarked = text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    this.text = unmarked.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Decodes UTF-8, or UTF-16 that starts with a byte-order mark. */
  public static Source decode(String name, byte[] bytes) {
    Charset charset = charsetOf(bytes);
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    boolean failed = charset.newDecoder().decode(in, decoded, true).isError();
    Source readable = new Source(name, decoded.flip().toString());
    if (failed) {
      Position end = readable.end();
      Source whole = new Source(name, new String(bytes, charset));
      throw new Position(whole, end.line(), end.column())
          .reject(
              String.format(
                  "byte 0x%02X is not valid %s; save the file as UTF-8", in.get(), charset));
    }
    return readable;
  }

  /** A text that ships in the jar, in the package of {@code owner}. */
  public static Source resource(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      return decode(name, in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Charset charsetOf(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    return switch (mark) {
      case 0xFEFF -> UTF_16BE;
      case 0xFFFE -> UTF_16LE;
      default -> UTF_8;
    };
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  public Position start() {
    return new Position(this, 1, 1);
  }

  private Position end() {
    int line = 1 + (int) text.chars().filter(c -> c == '\n').count();
    return new Position(
        this, line, 1 + text.codePointCount(text.lastIndexOf('\n') + 1, text.length()));
  }

  public String line(int number) {
    return text.lines().skip(number - 1L).findFirst().orElse("");
  }
}
