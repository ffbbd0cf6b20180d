package inetc.generated.commands;

import static inetc.generated.harness.Pipeline.inc;
import static inetc.generated.harness.Pipeline.mlc;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options, streams, files and exit statuses of mlc and inc. */
class CommandsTest {
  private static final String ZERO = "inet 1; agent Z; run Z; end";

  @TempDir Path folder;

  @Test
  void aSyntaxErrorShowsItsPlace() throws IOException {
    Path file = Files.writeString(folder.resolve("bad.lam"), "id = x: x;\n\tid (😀 ; a)\n");
    String expected =
        file + ":2:8: error: unexpected ';'; expected ')'\n\tid (😀 ; a)\n\t      ^\n";
    assertEquals(new Outcome(1, "", expected), mlc("", file.toString()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          (x: x         | 1:6: error: unexpected end of input; expected ')'
          x: x)         | 1:5: error: unexpected ')'; expected the end
          f x: x        | 1:4: error: unexpected ':'; expected the end
          \\x           | 1:3: error: unexpected end of input; expected '.'
          \\.x          | 1:2: error: unexpected '.'; expected a name
          \\x. let in x | 1:9: error: unexpected keyword 'in'; expected a name
          \\x. y: y      | 1:6: error: this is MLC notation, but a file with a \\ or a λ is in textbook notation
          a { b         | 1:3: error: this comment is not closed
          a = b;        | 1:6: error: there is no term to evaluate; it comes after the definitions
          ""            | 1:1: error: there is no term to evaluate; it comes after the definitions
          """)
  void rejectedTerms(String term, String message) {
    Outcome outcome = mlc("", "-e", term);
    assertEquals(1, outcome.status());
    assertEquals("<-e>:" + message, outcome.err().lines().findFirst().orElseThrow());
  }

  @Test
  void anErrorInALongLineShowsOnlyItsSurroundings() {
    List<String> lines = mlc("a ".repeat(500) + ") " + "b ".repeat(500)).err().lines().toList();
    assertTrue(lines.get(0).startsWith("<stdin>:1:1001: error:"), lines.get(0));
    assertTrue(lines.get(1).length() < 200);
    assertEquals(lines.get(1).indexOf(')'), lines.get(2).indexOf('^'));
  }

  @Test
  void withLinesATermEndsAtItsLine() {
    assertTrue(
        mlc("a\n(b\nc)\n", "--lines").err().startsWith("<stdin>:2:3: error: unexpected end"));
  }

  @Test
  void aTextbookCommentInMlcNotationGetsAWarning() {
    Outcome outcome = mlc("-- eight\n^ 2 3");
    assertEquals(0, outcome.status());
    assertTrue(outcome.err().startsWith("<stdin>:1:1: warning: '--' is a free"), outcome.err());
  }

  @Test
  void whenMlcFailsIncSaysSoAndKeepsTheOldFile() throws IOException {
    Path java = Files.writeString(folder.resolve("Net.java"), "old");
    Outcome failed = mlc("(");
    assertEquals("", failed.out());
    Outcome outcome = inc(failed.out(), "-o", java.toString());
    assertEquals(1, outcome.status());
    assertTrue(outcome.err().contains("inc got no input"), outcome.err());
    assertEquals("old", Files.readString(java));
  }

  @Test
  void theClassIsNamedAfterTheFile() throws IOException {
    Path java = Files.writeString(folder.resolve("Z.java"), "old");
    assertEquals(new Outcome(0, "", ""), inc(ZERO, "-", "-o", java.toString(), "--package", "a.b"));
    String text = Files.readString(java);
    assertTrue(text.contains("\npackage a.b;\n") && text.contains("public final class Z "), text);
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(java), files.toList());
    }
    assertEquals("Z\n", inc(ZERO, "-o", java.toString(), "--package", "a.b", "--run").text());
  }

  @Test
  void anOutputThatIsALinkIsWrittenThrough() throws IOException {
    Path real = Files.writeString(folder.resolve("real.inet"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("link.inet"), real);
    mlc("a", "-o", link.toString()).text();
    assertEquals(mlc("a").text(), Files.readString(real));
    assertEquals(2, mlc("", real.toString(), "-o", link.toString()).status());
  }

  @Test
  void filesThatCannotBeReadOrWritten() {
    Path missing = folder.resolve("no/Net.java");
    assertEquals(
        new Outcome(1, "", "mlc: error: cannot read " + missing + ": no such file or folder\n"),
        mlc("", missing.toString()));
    assertEquals(
        new Outcome(1, "", "inc: error: cannot write " + missing + ": no such file or folder\n"),
        inc(ZERO, "-o", missing.toString()));
  }

  @Test
  void runPassesOnOptionsAndStatus() {
    Outcome outcome = inc(mlc("", "-e", "- 3 1").text(), "--run", "--", "--limit", "5");
    assertEquals(new Outcome(3, "", "error: stopped at the limit of 5 interactions\n"), outcome);
    assertEquals(
        new Outcome(4, "", "error: no rule for the active pair A >< B\n"),
        inc("inet 1; agent A; agent B; run A where A ~ B; end", "--run"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mlc --fast",
        "mlc a.lam b.lam",
        "mlc a.lam -e x",
        "mlc --encoding best",
        "mlc --lang bnl --eta",
        "mlc --lang bnl --encoding need",
        "mlc --lang bnl --emit rho",
        "mlc --lang rho --emit types",
        "mlc --lang fun --whnf",
        "mlc --lang fun --strategy eager",
        "mlc --strategy need",
        "mlc --emit types",
        "mlc --encoding mlc --whnf",
        "inc -o net.txt",
        "inc -o my-net.java",
        "inc -o class.java",
        "inc --package 1a",
        "inc --check --run",
        "inc --lang c",
        "inc --emit class",
        "inc --emit inet --run"
      })
  void wrongUsage(String line) {
    String[] args = line.substring(4).split(" ", -1);
    Outcome outcome = line.startsWith("mlc") ? mlc("a", args) : inc(ZERO, args);
    assertEquals(2, outcome.status(), outcome.err());
    assertEquals("", outcome.out());
    assertTrue(outcome.err().endsWith(" --help'.\n"), outcome.err());
  }

  @Test
  void helpHasExamples() {
    assertTrue(mlc("", "--help").text().contains("mlc term.lam | inc -o Net.java"));
    assertTrue(inc("", "--help").text().contains("javac -cp"));
  }
}
