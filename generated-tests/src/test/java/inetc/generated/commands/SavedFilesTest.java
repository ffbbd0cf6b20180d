package inetc.generated.commands;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import inetc.pipeline.InputLanguage;
import inetc.pipeline.NetLanguage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them give what the clean file gives, in every language. */
class SavedFilesTest {
  @TempDir Path folder;

  static Stream<Arguments> programs() {
    return Stream.of(
        Arguments.of("lam", "# note\né = x: x;\né é a\n"),
        Arguments.of("lam", "-- note\né = λx. x;\nlet b = é in b a\n"),
        Arguments.of("bnl", "-- a note\né = λx. suc(x);\né 1\n"),
        Arguments.of("blr", "-- a note\né = λx. [x];\né true\n"),
        Arguments.of("fun", "-- a note\ndata É = A | B(Int);\ncase B(1) of (B(x) ⇝ x, A ⇝ 0)\n"),
        Arguments.of("rho", "-- note\né = S x → x;\né (S Z)\n"),
        Arguments.of("inet", "inet 1; # note\nagent É;\nrun { a ~ É; print a };\nrun É\nend\n"),
        Arguments.of("stack", "(- note -)\n* (é) -> value!\n. é\n"),
        Arguments.of("in", "// noté\nA(r) >< B => r ~ 1;\nA(x) ~ B;\nx\n"));
  }

  private static Map<String, byte[]> savedAs(String text, String extension) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    String windows = text.replace("\n", "\r\n");
    files.put("UTF-8 with a mark", ("\uFEFF" + windows).getBytes(UTF_8));
    files.put("UTF-16LE with a mark", ("\uFEFF" + windows).getBytes(UTF_16LE));
    files.put("UTF-16BE with a mark", ("\uFEFF" + text).getBytes(UTF_16BE));
    files.put("UTF-16LE", text.getBytes(UTF_16LE));
    files.put("UTF-16BE", text.getBytes(UTF_16BE));
    files.put("CR", text.replace('\n', '\r').getBytes(UTF_8));
    files.put("tabs", text.replace(' ', '\t').getBytes(UTF_8));
    files.put("no-break spaces", text.replace(' ', '\u00A0').getBytes(UTF_8));
    files.put("narrow no-break spaces", text.replace(' ', '\u202F').getBytes(UTF_8));
    files.put("zero-width spaces", text.replace(" ", " \u200B").getBytes(UTF_8));
    files.put("joined files", text.replace("\n", "\n\uFEFF").getBytes(UTF_8));
    files.put("no final newline", text.strip().getBytes(UTF_8));
    if (!extension.equals("stack")) {
      files.put("a last semicolon", (text.strip() + ";").getBytes(UTF_8));
    }
    return files;
  }

  /** Without the file's name, its columns and the quotations from it, which show it as it is. */
  private static String system(Path file) {
    Outcome outcome =
        InputLanguage.ofFile(file.toString(), NetLanguage.class).isPresent()
            ? Pipeline.inc("", file.toString(), "--emit", "inet")
            : Pipeline.mlc("", file.toString());
    assertEquals("", outcome.err(), file.toString());
    return outcome
        .text()
        .replaceAll("(?m)^source .*\n", "")
        .replace(file.toString(), "FILE")
        .replace("\\t", " ")
        .replaceAll("(FILE:\\d+):\\d+", "$1");
  }

  @ParameterizedTest
  @MethodSource("programs")
  void howAFileIsSavedMakesNoDifference(String extension, String text) throws IOException {
    String clean = system(Files.writeString(folder.resolve("clean." + extension), text));
    for (Map.Entry<String, byte[]> saved : savedAs(text, extension).entrySet()) {
      Path file = folder.resolve(saved.getKey() + "." + extension.toUpperCase(Locale.ROOT));
      assertEquals(clean, system(Files.write(file, saved.getValue())), saved.getKey());
    }
  }

  /** Turkish has another capital for i, and Egyptian Arabic has other digits. */
  @ParameterizedTest
  @MethodSource("programs")
  void neitherDoesTheLocale(String extension, String text) throws IOException {
    Path file = Files.writeString(folder.resolve("I." + extension.toUpperCase(Locale.ROOT)), text);
    String java = Pipeline.inc(system(file), "--lang", "INET").text();
    Locale before = Locale.getDefault();
    try {
      for (String tag : List.of("tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertEquals(java, Pipeline.inc(system(file), "--lang", "INET").text(), tag);
        assertEquals(java, Pipeline.inc(system(file), "--lang", "inet").text(), tag);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lam", "bnl", "blr", "fun", "rho", "inet", "stack", "in"})
  void bytesThatAreNoTextHaveAPlace(String extension) throws IOException {
    Path file = Files.write(folder.resolve("a." + extension), "a\r\nb é".getBytes(ISO_8859_1));
    Outcome outcome =
        InputLanguage.ofFile(file.toString(), NetLanguage.class).isPresent()
            ? Pipeline.inc("", file.toString())
            : Pipeline.mlc("", file.toString());
    String error = ":2:3: error: byte 0xE9 is not valid UTF-8; save the file as UTF-8\n";
    assertEquals(new Outcome(1, "", file + error + "b \uFFFD\n  ^\n"), outcome);
  }

  @Test
  void anInvisibleCharacterIsNamed() {
    String error = Pipeline.mlc("1 +\u00AD 2", "--lang", "fun").err();
    assertTrue(
        error.startsWith("<stdin>:1:4: error: unexpected invisible character U+00AD"), error);
  }

  @Test
  void theWrongCommandShowsTheRightOne() throws IOException {
    String system = "# A system.\ninet 1; agent Z; run Z; end";
    Path inet = Files.writeString(folder.resolve("a.INET"), system);
    Path stack = Files.writeString(folder.resolve("a.stack"), "* (z) -> value! . z");
    Path program = Files.writeString(folder.resolve("it's.fun"), "1 + 1");
    assertAdvice("inc " + inet + " -o Net.java", Pipeline.mlc("", inet.toString()));
    assertAdvice("inc " + stack + " -o Net.java", Pipeline.mlc("", stack.toString()));
    assertAdvice("inc -o Net.java", Pipeline.mlc(system, "--lines"));
    assertAdvice(
        "mlc '" + folder + "/it'\\''s.fun' | inc -o Net.java",
        Pipeline.inc("", program.toString()));
    assertAdvice("mlc FILE | inc", Pipeline.inc("^ 2 3"));
    assertEquals(0, Pipeline.mlc("inet 1;").status(), "that is also a term");
  }

  private static void assertAdvice(String command, Outcome outcome) {
    assertEquals(1, outcome.status());
    String first = outcome.err().lines().findFirst().orElseThrow();
    assertTrue(first.matches(".*:1:1: error: .*") && first.endsWith(": " + command), first);
  }
}
