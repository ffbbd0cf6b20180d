package inetc.generated.commands;

import static inetc.generated.harness.Examples.expected;
import static inetc.generated.harness.Examples.isForInc;
import static inetc.generated.harness.Examples.language;
import static inetc.generated.harness.Examples.stem;
import static inetc.generated.harness.Examples.system;
import static org.junit.jupiter.api.Assertions.assertEquals;

import inetc.generated.harness.Examples;
import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The programs in examples/: what they print, and the Java that users get for some. */
class ExamplesTest {
  static List<Path> programs() throws IOException {
    return Examples.programs();
  }

  /** {@code StressTest} tries the other levels. */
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
      if (!isForInc(program) && !language(program).equals("lam") && !Examples.isLazy(program)) {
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
    Path program = Examples.FOLDER.resolve(name);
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
