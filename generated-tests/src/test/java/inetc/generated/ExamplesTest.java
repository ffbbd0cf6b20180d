package inetc.generated;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The programs in examples/: what they print, and the Java that users get for some. */
class ExamplesTest {
  private static final Path EXAMPLES = Pipeline.ROOT.resolve("examples");

  static List<Path> programs() throws IOException {
    try (Stream<Path> files = Files.walk(EXAMPLES, 2)) {
      return files
          .filter(file -> file.toString().matches(".*\\.(inet|lam|bnl|blr|fun|rho|stack|in)"))
          .sorted()
          .toList();
    }
  }

  static String system(Path program) throws IOException {
    String text = Files.readString(program);
    return isForInc(program)
        ? Pipeline.inc(text, "--lang", language(program), "--emit", "inet").text()
        : Pipeline.mlc(text, mlcOptions(program)).text();
  }

  private static boolean isForInc(Path program) {
    return isForInc(language(program));
  }

  static boolean isForInc(String language) {
    return language.matches("inet|stack|inpla");
  }

  /** Each language has a folder. */
  static String language(Path program) {
    return program.getParent().getFileName().toString();
  }

  /** An example that needs laziness says so in its comment. */
  private static String[] mlcOptions(Path program) throws IOException {
    String[] language = {"--lang", language(program)};
    boolean lazy = Files.readString(program).contains("--strategy need");
    return lazy ? Pipeline.concat(language, "--strategy", "need") : language;
  }

  private static String stem(Path program) {
    return program.getFileName().toString().replaceFirst("\\..*", "");
  }

  static String expected(Path program) throws IOException {
    return Files.readString(program.resolveSibling(stem(program) + ".out"));
  }

  /** {@link StressTest} tries the other levels. */
  @ParameterizedTest
  @MethodSource("programs")
  void printsItsOutput(Path program) throws IOException {
    String expected = expected(program);
    String file = isForInc(program) ? program.toString() : "-";
    assertEquals(
        new Outcome(0, expected, ""),
        Pipeline.inc(system(program), file, "--no-direct-calls", "--run"));
  }

  @ParameterizedTest
  @MethodSource("programs")
  void itsSystemReadsBackAsItself(Path program) throws IOException {
    assertEquals(system(program), Pipeline.inc(system(program), "--emit", "inet").text());
  }

  static List<Path> strictPrograms() throws IOException {
    List<Path> strict = new ArrayList<>();
    for (Path program : programs()) {
      if (!isForInc(program)
          && !language(program).equals("lam")
          && mlcOptions(program).length == 2) {
        strict.add(program);
      }
    }
    return strict;
  }

  @ParameterizedTest
  @MethodSource("strictPrograms")
  void printsTheSameByNeed(Path program) throws IOException {
    assertEquals(
        expected(program),
        Pipeline.compile(Pipeline.mlc("", "--strategy", "need", program.toString()).text())
            .run()
            .text());
  }

  /** {@code mvn verify -Dgolden.update} rewrites the files, for review as a diff. */
  @ParameterizedTest
  @ValueSource(strings = {"inet/add.inet", "inet/primes.inet", "lam/twice.lam", "bnl/addition.bnl"})
  void matchesItsGoldenFile(String name) throws IOException {
    Path program = EXAMPLES.resolve(name);
    String system =
        name.endsWith(".lam")
            ? Pipeline.mlc("", "--encoding", "need", program.toString()).text()
            : system(program);
    String java = Pipeline.inc(system).text();
    Path golden = Path.of("golden", stem(program), "Net.java");
    if (System.getProperty("golden.update") != null) {
      Files.createDirectories(golden.getParent());
      Files.writeString(golden, java);
    }
    assertEquals(Files.readString(golden), java);
  }
}
