package inetc.generated.functional;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inetc.generated.harness.Compiled;
import inetc.generated.harness.OneRun;
import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import java.util.List;

/** Tables of lines, which are compiled as one program. A row {@code term ¦ result} is a test. */
final class Rows {
  private Rows() {}

  /** A run that fails has its message as the result. */
  static void assertResults(String language, String table, String... options) {
    String program = table.replaceAll(" *¦.*", "");
    Compiled compiled = Pipeline.functional(language, program, Pipeline.concat(options, "--lines"));
    List<String> rows = table.lines().filter(row -> row.contains("¦")).toList();
    for (int i = 0; i < rows.size(); i++) {
      Outcome outcome = OneRun.of(compiled, i).run("--limit", "2000000000");
      String[] row = rows.get(i).split(" *¦ *", -1);
      String failure = outcome.err().replaceFirst("error: <stdin>:\\d+:", "fails at ");
      assertEquals(row[1], (outcome.out() + failure).strip(), row[0]);
    }
  }
}
