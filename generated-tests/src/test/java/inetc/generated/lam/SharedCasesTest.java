package inetc.generated.lam;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import inetc.generated.harness.Pipeline;
import inetc.generated.harness.Samples;
import inetc.generated.harness.Shared;
import inetc.generated.oracle.Textbook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Terms with known results, from the folder {@code shared} beside the checkout. */
class SharedCasesTest {
  private static Path cases() {
    return Shared.require("cases");
  }

  @TestFactory
  Stream<DynamicTest> lambdaNWays() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.list(cases().resolve("lambda-n-ways"))) {
      files = all.filter(file -> file.toString().endsWith(".nf.lam")).sorted().toList();
    }
    assertFalse(files.isEmpty());
    return Stream.of("auto", "closed", "optimal")
        .flatMap(
            encoding ->
                files.stream()
                    .map(file -> dynamicTest(encoding + " " + file, () -> check(file, encoding))));
  }

  /** Two encodings make megabytes of Java of the long files, so only {@code -Dlarge} tries all. */
  private static void check(Path normalForms, String encoding) throws IOException {
    if (!encoding.equals("auto")) {
      Samples.assumeLargerSample();
    }
    List<String> expected =
        terms(normalForms).stream().map(line -> Textbook.print(Textbook.parse(line))).toList();
    Path file = Path.of(normalForms.toString().replace(".nf.lam", ".lam"));
    if (expected.size() == 1) {
      assertEquals(
          expected, Pipeline.lambda("", file.toString(), "--encoding", encoding).results());
    } else if (expected.size() <= 20 || encoding.equals("optimal") || Samples.LARGE) {
      assertEquals(
          expected,
          Pipeline.lambda("", file.toString(), "--lines", "--encoding", encoding).results());
    } else {
      String some = String.join("\n", everyTenth(terms(file)));
      assertEquals(
          everyTenth(expected), Pipeline.lambda(some, "--lines", "--encoding", encoding).results());
    }
  }

  private static List<String> terms(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("--"))
        .toList();
  }

  private static List<String> everyTenth(List<String> all) {
    return IntStream.range(0, all.size() / 10).mapToObj(i -> all.get(10 * i)).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "need", "mlc", "closed", "optimal"})
  void sharing(String encoding) throws IOException {
    assertTable(rows("sharing.tsv").toList(), encoding);
  }

  /** Each encoding, with the terms that are out of its reach or that it cannot vouch for. */
  @ParameterizedTest
  @CsvSource({
    "auto, ''",
    "auto, 2222101 fact1knt",
    "need, 22210i 3222i 1022i 2222101 facty9i fact100i fact1knt",
    "closed, 2222101 fact1knt",
    "optimal, 2222101 facty9i fact1knt",
    // Under auto it has already answered the two long ones.
    "abstract, w2eta 2222101 fact1knt"
  })
  void churchTerms(String encoding, String except) throws IOException {
    if (except.isEmpty()) {
      Samples.assumeLargerSample();
    }
    List<String> skipped = List.of(except.split(" ", -1));
    List<List<String>> rows = rows("church.tsv").filter(r -> !skipped.contains(r.get(0))).toList();
    assertTrue(rows.size() >= 8);
    assertTable(rows, encoding);
  }

  private static Stream<List<String>> rows(String table) throws IOException {
    return Files.readAllLines(cases().resolve(table)).stream()
        .skip(1)
        .map(line -> List.of(line.split("\t", -1)));
  }

  private static void assertTable(List<List<String>> rows, String encoding) {
    String terms = rows.stream().map(row -> row.get(1)).collect(joining("\n"));
    assertEquals(
        rows.stream().map(row -> row.get(2)).toList(),
        Pipeline.lambda(terms, "--lines", "--encoding", encoding).results());
  }
}
