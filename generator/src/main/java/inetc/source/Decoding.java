package inetc.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Locale;

/** Turns the bytes of a file into its text, or says where they are none. */
final class Decoding {
  private Decoding() {}

  static Source decode(String name, byte[] bytes) {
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
                  Locale.ROOT,
                  "byte 0x%02X is not valid %s; save the file as UTF-8",
                  in.get(),
                  charset));
    }
    return readable;
  }

  /**
   * Without a byte-order mark, UTF-16 shows by its zero bytes: they are the high halves of ASCII
   * characters, and no program in UTF-8 has any.
   */
  private static Charset charsetOf(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (mark == 0xFEFF || mark == 0xFFFE) {
      return mark == 0xFEFF ? UTF_16BE : UTF_16LE;
    } else if (bytes.length % 2 == 0 && Math.abs(zeros[0] - zeros[1]) > bytes.length / 8) {
      return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }
    return UTF_8;
  }
}
