package inetc.generated.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file that is given to the wrong reader is named for what it is. */
class OtherLanguagesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a.in    | \\x {¶} \\y;¶$$¶\\x = \\y;           | this is in the language of the original INC (codedot/inet)
          a.hvm   | anything                             | this is in the language of HVM
          a.inet  | @main = r¶  & (a a) ~ (* r)          | this is in the language of HVM
          a.txt   | def main():¶  return 1               | this is in the language of Bend
          a.inet  | -- naturals¶* (z) -> value!¶. z      | this is a program in the stack language; read it with --lang stack
          a.inet  | f(r) >< Z => r ~ Z;                  | this is a program for Inpla; read it with --lang inpla
          a.in    | # note¶inet 1; agent Z; run Z; end   | this is an interaction system in .inet notation; read it with --lang inet
          a.inet  | agent Z;¶run r where r ~ Z;          | an interaction system starts with 'inet 1;'
          a.stack | ``                                   | the file is empty
          """)
  void isNamed(String name, String text, String message, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text.replace('¶', '\n'));
    Outcome outcome = Pipeline.inc("", file.toString());
    String expected = file + ":1:1: error: " + message;
    assertEquals(1, outcome.status());
    assertEquals(
        expected, outcome.err().substring(0, Math.min(outcome.err().length(), expected.length())));
  }
}
