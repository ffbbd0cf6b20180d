package inetc.generated.running;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Compiled;
import inetc.generated.harness.Examples;
import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import inetc.generated.harness.Samples;
import inetc.generated.oracle.DirectNet;
import inetc.generated.oracle.RandomSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The same results and counts on 1, 2 and 8 threads, with and without optimisation. */
@AddLifecycleHook(Samples.class)
class StressTest {
  private static final int NETS = 12;
  private static final int DEPTH = 12;

  /** Returns what they all gave. Counting by rule changes the timing, so it is tried both ways. */
  private static Outcome agreed(String system, boolean sameCount) {
    Compiled plain = Pipeline.compile(system, "-O0");
    Outcome expected = plain.run("--stats");
    for (Compiled compiled : List.of(plain, Pipeline.compile(system))) {
      // Sharing by reference saves interactions.
      Outcome alone = system.contains("\nsharing {") ? compiled.run("--stats") : expected;
      assertTrue(alone.statistic("interactions") <= expected.statistic("interactions"), system);
      for (String threads : List.of("1", "2", "8")) {
        assertEquals(expected.text(), compiled.run("--threads", threads).text(), system);
        Outcome counted = compiled.run("--threads", threads, "--stats");
        assertEquals(expected.text(), counted.text(), system);
        if (sameCount) {
          assertEquals(counts(alone), counts(counted), system);
        }
      }
    }
    return expected;
  }

  private static List<String> counts(Outcome outcome) {
    return outcome.err().lines().filter(line -> !line.startsWith("seconds: ")).toList();
  }

  @Provide
  Arbitrary<RandomSystem> systems() {
    return Arbitraries.randomValue(RandomSystem::new);
  }

  /** A single random net is over before a second thread starts, so these are a tree's leaves. */
  @Property(tries = 12, seed = "51")
  void randomSystems(@ForAll("systems") RandomSystem system) {
    StringBuilder text = new StringBuilder("inet 1;\n").append(system.declarations());
    text.append(
        """
        agent Grow{leaf_: int}(r); agent N{n: int}; agent Fork(a, b);
        run r where Grow{0}(r) ~ N{%d};
        rule Grow{leaf_}(p0) >< N{n}
          | n > 0 => p0 ~ Fork(a, b), Grow{2 * leaf_}(a) ~ N{n - 1}, Grow{2 * leaf_ + 1}(b) ~ N{n - 1}
        """
            .formatted(DEPTH));
    List<Long> costs = new ArrayList<>();
    for (int attempt = 0; costs.size() < NETS; attempt++) {
      RandomSystem.Wiring net = system.newNet();
      DirectNet.Result result = DirectNet.run(system, net).orElse(null);
      if (result != null
          && result.text().isPresent()
          && (result.interactions() > 5 || attempt > 2500)) {
        text.append(" | leaf_ % " + NETS + " == " + costs.size() + " => ");
        text.append(RandomSystem.equations(net, 1, "0")).append("\n");
        costs.add((long) result.interactions());
      }
    }
    long leaves = IntStream.range(0, 1 << DEPTH).mapToLong(leaf -> costs.get(leaf % NETS)).sum();
    assertEquals(
        leaves + (2 << DEPTH) - 1, agreed(text + ";\nend\n", true).statistic("interactions"));
  }

  /** How often a shared value is copied depends on which of its users comes first. */
  private static boolean hasNoAmb(String system) {
    return !Pattern.compile("(?im)^(partial )?amb |\\bAmb\\(").matcher(system).find();
  }

  @ParameterizedTest
  @MethodSource("inetc.generated.harness.Examples#sample")
  void examples(Path program) throws IOException {
    String system = Examples.system(program);
    assertEquals(Examples.expected(program), agreed(system, hasNoAmb(system)).text());
  }

  @ParameterizedTest
  @CsvSource({
    "queens.fun, place 12 12, place 8 8, 92",
    "queens.inet, 12, 8, 92",
    "change.fun, ways 700, ways 300, 9590",
    "classic/queens.in, 12, 8, 92",
    "classic/quicksort.in, 800000, 20000, True",
    "classic/merge-sort.in, 800000, 20000, True",
    "classic/bubble-sort.in, 20000, 600, True",
    "classic/ackermann.in, 11, 6, 509"
  })
  void smallerBenchmarks(
      String name, String size, String smaller, String result, @TempDir Path folder)
      throws IOException {
    Path program = Pipeline.ROOT.resolve("benchmarks/programs").resolve(name);
    Files.copy(
        Pipeline.ROOT.resolve("benchmarks/programs/classic/lists.in"), folder.resolve("lists.in"));
    Path scaled = folder.resolve(program.getFileName());
    Files.writeString(scaled, Files.readString(program).replace(size, smaller));
    String system =
        (name.endsWith(".fun")
                ? Pipeline.mlc("", scaled.toString())
                : Pipeline.inc("", scaled.toString(), "--emit", "inet"))
            .text();
    assertEquals(result + "\n", agreed(system, hasNoAmb(system)).text());
  }
}
