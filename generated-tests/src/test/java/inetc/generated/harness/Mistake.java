package inetc.generated.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Stream;

/** A wrong program and its first error, written as {@code text with § at the caret ==> message}. */
public record Mistake(String text, String error) {
  /** One for each line. Each program starts with {@code preamble}, which is one line. */
  public static Stream<Mistake> all(String preamble, String lines) {
    return lines
        .lines()
        .map(line -> line.split(" +==> ", 2))
        .map(parts -> of(preamble, parts[0], parts[1]));
  }

  private static Mistake of(String preamble, String marked, String message) {
    return new Mistake(
        preamble + "\n" + marked.replace("§", ""),
        "<stdin>:2:" + (marked.indexOf('§') + 1) + ": error: " + message);
  }

  public void assertIsRefusedAs(String language) {
    Outcome outcome = Pipeline.inc(text, "--lang", language);
    assertEquals(error, outcome.err().lines().findFirst().orElse(""));
    assertEquals(1, outcome.status());
    assertEquals("", outcome.out());
  }
}
