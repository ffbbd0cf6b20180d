package inetc.generated.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import inetc.generated.harness.Samples;
import inetc.generated.oracle.DirectNet;
import inetc.generated.oracle.InplaText;
import inetc.generated.oracle.RandomStack;
import inetc.generated.oracle.RandomSystem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AddLifecycleHook;

/** Random programs in the stack language and for Inpla, against graph rewriting. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
@AddLifecycleHook(Samples.class)
class HandWrittenPropertyTest {
  private static final int RUNS = 20;
  private static final int ATTEMPTS = 4000;

  /** Nets that do some work are preferred, as long as there is hope of finding them. */
  private static Optional<DirectNet.Result> usable(Optional<DirectNet.Result> result, int attempt) {
    return result.filter(
        r -> r.text().isPresent() && (r.interactions() > 2 || attempt > ATTEMPTS / 2));
  }

  @Property(tries = 20, seed = "41")
  void stackProgramsAgreeAndTakeAsManyInteractions(@ForAll long seed) {
    RandomStack program = new RandomStack(new Random(seed));
    StringBuilder runs = new StringBuilder();
    List<String> expected = new ArrayList<>();
    long interactions = 0;
    for (int attempt = 0; attempt < ATTEMPTS && expected.size() < RUNS; attempt++) {
      RandomStack.Run run = program.newRun();
      Optional<DirectNet.Result> result = usable(DirectNet.run(program, run.wiring()), attempt);
      if (result.isPresent()) {
        runs.append(program.statement(run));
        expected.add(result.get().text().orElseThrow());
        interactions += result.get().interactions();
      }
    }
    String text = program.declarations() + runs;
    Outcome outcome = Pipeline.compile(text, "--lang", "stack").run("--stats");
    assertEquals(RUNS, expected.size());
    assertEquals(expected, outcome.out().lines().toList(), text + outcome.err());
    assertEquals(interactions, outcome.statistic("interactions"), text);
  }

  @Property(tries = 15, seed = "42")
  void inplaProgramsAgreeAfterConversion(@ForAll long seed) {
    RandomSystem system = new RandomSystem(new Random(seed));
    StringBuilder text = new StringBuilder(InplaText.rules(system));
    List<String> expected = new ArrayList<>();
    for (int attempt = 0; attempt < ATTEMPTS && expected.size() < RUNS; attempt++) {
      RandomSystem.Wiring net = system.newNet();
      Optional<DirectNet.Result> result = usable(DirectNet.run(system, net), attempt);
      if (result.isPresent()) {
        text.append(InplaText.connections(net, 1, "0")).append("; p0; free p0;\n");
        expected.add(InplaText.result(result.get().text().orElseThrow()));
      }
    }
    String converted = Pipeline.inc(text.toString(), "--lang", "inpla", "--emit", "inet").text();
    List<String> lines = Pipeline.compile(converted).results();
    assertEquals(RUNS, expected.size());
    assertEquals(
        expected, lines.stream().map(HandWrittenPropertyTest::renumbered).toList(), text::toString);
  }

  private static String renumbered(String line) {
    Map<String, String> names = new HashMap<>();
    return Pattern.compile("<\\w+>")
        .matcher(line)
        .replaceAll(
            wire -> names.computeIfAbsent(wire.group(), unseen -> "w" + (names.size() + 1)));
  }
}
