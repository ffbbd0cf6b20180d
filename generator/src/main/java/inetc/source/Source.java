package inetc.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;

/** A text and the name by which messages refer to it. Its lines end in {@code \n}. */
public final class Source {
  /** The name of a source that is no file. */
  public static final String STANDARD_INPUT = "<stdin>";

  /** The size of the largest file that is read. */
  public static final int MAX_MEBIBYTES = 32;

  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private final String name;
  private final String text;
  private final int[] lineEnds;
  private final boolean builtIn;

  public Source(String name, String written) {
    this(name, written, false);
  }

  private Source(String name, String written, boolean builtIn) {
    this.builtIn = builtIn;
    this.name = name;
    String unmarked = written.startsWith(BYTE_ORDER_MARK) ? written.substring(1) : written;
    this.text = unmarked.replace("\r\n", "\n").replace('\r', '\n');
    this.lineEnds =
        IntStream.iterate(
                endOfLine(text, 0), end -> end <= text.length(), end -> endOfLine(text, end + 1))
            .toArray();
  }

  /** The last line ends with the text; beyond that, this is past the text too. */
  private static int endOfLine(String text, int start) {
    int end = text.indexOf('\n', start);
    return end >= 0 ? end : Math.max(start, text.length());
  }

  /** Reads UTF-8 or UTF-16, and rejects anything else, or too much. */
  public static Source read(String name, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_MEBIBYTES << 20);
    if (in.read() >= 0) {
      throw new Source(name, "")
          .start()
          .reject("the input is too large: the limit is " + MAX_MEBIBYTES + " MiB");
    }
    return Decoding.decode(name, bytes);
  }

  public static Source read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(file.toString(), in);
    }
  }

  /** A text that ships in the jar, in the package of {@code owner}. */
  public static Source resource(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      return new Source(name, read(name, in).text, true);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Another text under the same name. */
  public Source withText(String replacement) {
    return new Source(name, replacement, builtIn);
  }

  /** Whether it ships in the jar. */
  public boolean isBuiltIn() {
    return builtIn;
  }

  /** Whether a user could open it: it is no resource, and did not come through a pipe. */
  public boolean isUsersFile() {
    return !builtIn && !name.startsWith("<");
  }

  /** In lower case; empty if there is none. */
  public static String extensionOf(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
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

  Position end() {
    String last = line(lineEnds.length);
    return new Position(this, lineEnds.length, 1 + last.codePointCount(0, last.length()));
  }

  /** Empty past the end. */
  public String line(int number) {
    return line(number, Integer.MAX_VALUE);
  }

  /** At most so many UTF-16 units of a line, without half a character at their end. */
  public String line(int number, int maxLength) {
    if (number > lineEnds.length) {
      return "";
    }
    int start = number == 1 ? 0 : lineEnds[number - 2] + 1;
    int end = start + Math.min(maxLength, lineEnds[number - 1] - start);
    boolean half = end > start && Character.isHighSurrogate(text.charAt(end - 1));
    return text.substring(start, half ? end - 1 : end);
  }
}
