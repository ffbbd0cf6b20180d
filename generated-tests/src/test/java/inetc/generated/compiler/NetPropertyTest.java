package inetc.generated.compiler;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import inetc.generated.harness.Samples;
import inetc.generated.oracle.DirectNet;
import inetc.generated.oracle.RandomSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;

/** Compiled random systems against graph rewriting: the same results, in as many interactions. */
@AddLifecycleHook(Samples.class)
class NetPropertyTest {
  private static final int RUNS = 25;

  /** The machine starts to defer calls at some depth below this. */
  private static final int DEEP = 175;

  @Provide
  Arbitrary<RandomSystem> systems() {
    return Arbitraries.randomValue(RandomSystem::new);
  }

  @Property(tries = 20, seed = "11")
  void withDirectCalls(@ForAll("systems") RandomSystem system) {
    check(system, "");
  }

  @Property(tries = 10, seed = "14")
  void withoutOptimisation(@ForAll("systems") RandomSystem system) {
    check(system, "", "-O0");
  }

  @Property(tries = 10, seed = "12")
  void withoutDirectCalls(@ForAll("systems") RandomSystem system) {
    check(system, "", "--no-direct-calls");
  }

  @Property(tries = 6, seed = "13")
  void amongSoManyAgentsThatTheyShareClasses(@ForAll("systems") RandomSystem system) {
    check(
        system,
        IntStream.range(0, 1500).mapToObj(i -> "agent U" + i + ";\n").collect(joining()),
        "-O0");
  }

  /**
   * Each net is built at the end of a chain of direct calls. Some chains are so long that the Java
   * stack unwinds in the middle of the reduction. The last run, if any can, is a vicious circle.
   */
  private static void check(RandomSystem system, String more, String... options) {
    StringBuilder text = new StringBuilder(system.declarations()).append(more);
    StringBuilder branches = new StringBuilder();
    List<String> expected = new ArrayList<>();
    long interactions = 0;
    boolean vicious = false;
    for (int attempt = 0; attempt < 5000 && !vicious; attempt++) {
      RandomSystem.Wiring net = system.newNet();
      Optional<DirectNet.Result> result = DirectNet.run(system, net);
      boolean last = expected.size() == RUNS;
      if (result.isPresent()
          && result.get().text().isEmpty() == last
          && (result.get().interactions() > 3 || attempt > 2500)) {
        int run = expected.size();
        int depth = run * DEEP / RUNS;
        branches.append(" | run_ == " + run + " => " + RandomSystem.equations(net, 1, "0") + "\n");
        text.append("run r where Down{" + run + "}(r) ~ N{" + depth + "};\n");
        result.get().text().ifPresent(expected::add);
        interactions += result.get().interactions() + depth + 1;
        vicious = last;
      }
    }
    text.append(
        "agent Down{run_: int}(result); agent Under{run_: int}(result); agent N{n: int};\n");
    for (List<String> pair : List.of(List.of("Down", "Under"), List.of("Under", "Down"))) {
      text.append("rule %s{run_}(p0) >< N{n}\n".formatted(pair.get(0)));
      text.append(" | n > 0 => %s{run_}(p0) ~ N{n - 1}\n".formatted(pair.get(1)));
      text.append(branches).append(";\n");
    }
    Outcome outcome = Pipeline.system(text.toString(), options).run("--stats");
    assertEquals(RUNS, expected.size());
    assertEquals(expected, outcome.out().lines().toList(), text::toString);
    assertEquals(interactions, outcome.statistic("interactions"), text::toString);
    assertEquals(vicious ? 4 : 0, outcome.status(), outcome.err());
    assertTrue(!vicious || outcome.err().startsWith("error: vicious circle"), outcome.err());
  }
}
