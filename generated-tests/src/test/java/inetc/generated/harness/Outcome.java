package inetc.generated.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import inetc.cli.Streams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.function.ToIntFunction;

/** What a command did. */
public record Outcome(int status, String out, String err) {
  public static Outcome of(byte[] input, ToIntFunction<Streams> command) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = command.applyAsInt(new Streams(new ByteArrayInputStream(input), out, err));
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** The output of a command that must have succeeded. */
  public String text() {
    assertEquals(0, status, err);
    return out;
  }

  public List<String> lines() {
    return text().lines().toList();
  }

  /** A figure from {@code --stats}; 0 for a rule that never fired. */
  public long statistic(String name) {
    return err.lines()
        .filter(line -> line.startsWith(name + ": "))
        .mapToLong(line -> Long.parseLong(line.substring(name.length() + 2)))
        .sum();
  }
}
