package inetc.generated.running;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inetc.generated.harness.Compiled;
import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import inetc.generated.harness.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Long runs keep no garbage, and one that does fill the heap says so. */
class MemoryTest {
  private static final int MEBIBYTES = 24;

  /** In the sort, garbage piles up if an Erase at one output waits for what follows another. */
  @ParameterizedTest
  @CsvSource({
    "fib.inet, 63245986",
    "stream.inet, 5000000050000000",
    "insertion-sort.lam, \\v1.\\v2.v1"
  })
  void aLongRunFitsASmallHeap(String name, String result) throws IOException, InterruptedException {
    Path program = Pipeline.ROOT.resolve("benchmarks/programs").resolve(name);
    String text = Files.readString(program);
    Compiled compiled = name.endsWith(".lam") ? Pipeline.lambda(text) : Pipeline.compile(text);
    assertEquals(new Outcome(0, result + "\n", ""), compiled.runInHeap(MEBIBYTES));
  }

  @Test
  void aLoopReachesItsLimit() throws IOException, InterruptedException {
    String limit = Samples.LARGE ? "30000000" : "10000000";
    assertEquals(
        new Outcome(3, "", "error: stopped at the limit of " + limit + " interactions\n"),
        Pipeline.lambda("(x: x x) (x: x x)").runInHeap(MEBIBYTES, "--limit", limit));
  }

  @Test
  void aGrowingTermRunsOutOfMemory() throws IOException, InterruptedException {
    assertEquals(
        new Outcome(3, "", "error: out of memory; java -Xmx sets the limit\n"),
        Pipeline.lambda("(x: x x x) (x: x x x)").runInHeap(MEBIBYTES));
  }
}
