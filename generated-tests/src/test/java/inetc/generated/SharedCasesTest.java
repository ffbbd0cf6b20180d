package inetc.generated;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import inetc.generated.oracle.Textbook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Terms and programs with known results, from the folder {@code shared} beside the checkout. */
class SharedCasesTest {
  private static final Path CASES = Pipeline.ROOT.resolveSibling("shared/cases");

  @BeforeEach
  void needTheCases() {
    assumeTrue(Files.isDirectory(CASES), CASES + " is missing");
  }

  @TestFactory
  Stream<DynamicTest> lambdaNWays() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.list(CASES.resolve("lambda-n-ways"))) {
      files = all.filter(file -> file.toString().endsWith(".nf.lam")).sorted().toList();
    }
    assertFalse(files.isEmpty());
    return files.stream().map(file -> dynamicTest(file.toString(), () -> check(file)));
  }

  private static void check(Path normalForms) throws IOException {
    List<String> expected =
        Files.readAllLines(normalForms).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("--"))
            .map(line -> Textbook.print(Textbook.parse(line)))
            .toList();
    String terms = normalForms.toString().replace(".nf.lam", ".lam");
    String[] args = expected.size() == 1 ? new String[] {terms} : new String[] {"--lines", terms};
    assertEquals(expected, Pipeline.lambda("", args).results());
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "mlc"})
  void sharing(String encoding) throws IOException {
    assertTable(rows("sharing.tsv").toList(), encoding);
  }

  @ParameterizedTest
  @ValueSource(strings = {"factorials.bnl", "negate.blr", "treesort.fun", "swap.rho"})
  void programs(String name) throws IOException {
    Path program = CASES.resolve("programs").resolve(name);
    assertEquals(
        Files.readString(program.resolveSibling(name.replaceFirst("\\..*", ".out"))),
        Pipeline.compile(Pipeline.mlc("", program.toString()).text()).run().text());
  }

  /** The others take more steps than any call-by-need evaluator can make. */
  @Test
  void churchTermsWithinReach() throws IOException {
    Set<String> within =
        Set.of(
            "counter", "w2eta", "1021", "facty6nt", "33-fact4", "fibo16nt", "35-fact5", "fibo20i");
    List<List<String>> rows = rows("church.tsv").filter(r -> within.contains(r.get(0))).toList();
    assertEquals(within.size(), rows.size());
    assertTable(rows, "auto");
  }

  private static Stream<List<String>> rows(String table) throws IOException {
    return Files.readAllLines(CASES.resolve(table)).stream()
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
