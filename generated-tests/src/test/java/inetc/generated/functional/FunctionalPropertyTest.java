package inetc.generated.functional;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Compiled;
import inetc.generated.harness.OneRun;
import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import inetc.generated.harness.Samples;
import inetc.generated.oracle.Census;
import inetc.generated.oracle.functional.Dialect;
import inetc.generated.oracle.functional.Interpreter;
import inetc.generated.oracle.functional.RandomProgram;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/**
 * Each language under each strategy against the direct interpreter. One try compiles a batch of
 * programs at once; a failure names its program. {@code -Dbatches=N} runs N times as many.
 */
@PropertyDefaults(tries = 1, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class FunctionalPropertyTest {
  private static final int BATCH = 18;
  private static final List<String> STRATEGIES = List.of("name", "need", "value", "parallel");

  private record Sample(RandomProgram program, String expected) {}

  private static List<Sample> batch(
      Random random, int size, Dialect dialect, String strategy, Dialect notation) {
    List<Sample> samples = new ArrayList<>();
    while (samples.size() < size) {
      RandomProgram program = new RandomProgram(dialect, random, "_" + samples.size());
      // What can both fail and go on for ever may do either.
      Interpreter.run(program, strategy, notation)
          .filter(result -> !(program.endless && result.equals(Interpreter.FAILS)))
          .ifPresent(result -> samples.add(new Sample(program, result)));
    }
    return samples;
  }

  private static String source(List<Sample> samples, Dialect dialect, boolean hiddenRules) {
    return RandomProgram.preamble(dialect)
        + samples.stream().map(sample -> sample.program().text(hiddenRules)).collect(joining("\n"));
  }

  private static String system(String source, Dialect dialect, String strategy) {
    return Pipeline.mlc(source, "--lines", "--lang", dialect.option(), "--strategy", strategy)
        .text();
  }

  private static void assertResults(List<Sample> samples, String system, String strategy) {
    Outcome generated = Pipeline.inc(system);
    assertEquals("", generated.err(), "the port types hold, and no rule is missing");
    Compiled compiled = Compiled.of(generated.text());
    for (int i = 0; i < samples.size(); i++) {
      Outcome outcome = OneRun.of(compiled, i).run("--limit", "10000000");
      boolean failed =
          outcome.status() == 4 && outcome.err().matches("(?s).*(no pattern|overflow|by zero).*");
      assertEquals(
          samples.get(i).expected(),
          failed ? Interpreter.FAILS : outcome.out().strip() + outcome.err(),
          strategy + ": " + samples.get(i).program().text(false));
    }
  }

  private static void assertAgreement(long seed, Dialect dialect, List<String> strategies) {
    Random random = new Random(seed);
    for (int i = 0; i < Samples.BATCHES; i++) {
      for (String strategy : strategies) {
        List<Sample> samples = batch(random, BATCH, dialect, strategy, dialect);
        assertResults(
            samples, system(source(samples, dialect, false), dialect, strategy), strategy);
      }
    }
  }

  @Property(seed = "1")
  void bnlAgrees(@ForAll long seed) {
    assertAgreement(seed, Dialect.BNL, List.of("name", "need", "value"));
  }

  @Property(seed = "2")
  void blrAgrees(@ForAll long seed) {
    assertAgreement(seed, Dialect.BLR, STRATEGIES);
  }

  @Property(seed = "3")
  void funAgrees(@ForAll long seed) {
    assertAgreement(seed, Dialect.FUN, STRATEGIES);
  }

  @Property(seed = "4")
  void rhoAgrees(@ForAll long seed) {
    assertAgreement(seed, Dialect.RHO, STRATEGIES);
  }

  /** Which fields become attributes depends on the whole system, so these are compiled alone. */
  @Property(seed = "5")
  void funAgreesWhenItsFieldsAreAttributes(@ForAll long seed) {
    Random random = new Random(seed);
    for (int found = 0; found < 12 * Samples.BATCHES; ) {
      String strategy = STRATEGIES.get(found % STRATEGIES.size());
      List<Sample> samples = batch(random, 1, Dialect.FUN, strategy, Dialect.FUN);
      String system = system(source(samples, Dialect.FUN, false), Dialect.FUN, strategy);
      if (system.matches("(?s).*>< (Cons|Pair|Tip|Node)\\{.*")) {
        assertResults(samples, system, strategy);
        found++;
      }
    }
  }

  @Property(seed = "6")
  void funGivesTheSameThroughItsRhoText(@ForAll long seed) {
    Random random = new Random(seed);
    for (int i = 0; i < 2 * Samples.BATCHES; i++) {
      String strategy = i % 2 == 0 ? "parallel" : "need";
      List<Sample> samples = batch(random, BATCH, Dialect.FUN, strategy, Dialect.RHO);
      String fun = source(samples, Dialect.FUN, false);
      String rho = Pipeline.mlc(fun, "--lines", "--lang", "fun", "--emit", "rho").text();
      assertResults(samples, system(rho, Dialect.RHO, strategy), strategy);
    }
  }

  @Property(seed = "7")
  void structuresWorkWhenTheirRulesAreComputed(@ForAll long seed) {
    Random random = new Random(seed);
    for (int i = 0; i < Samples.BATCHES; i++) {
      List<Sample> samples = batch(random, BATCH / 2, Dialect.RHO, "parallel", Dialect.RHO);
      String system = system(source(samples, Dialect.RHO, true), Dialect.RHO, "parallel");
      assertResults(samples, system, "parallel");
    }
  }

  /** mlc leaves sorts out where they would not hold, which must not hide a wrong translation. */
  @Property(seed = "10")
  void monomorphicProgramsKeepAllTheirSorts(@ForAll long seed) {
    Random random = new Random(seed);
    for (Dialect dialect : List.of(Dialect.BNL, Dialect.BLR, Dialect.FUN)) {
      for (String strategy : STRATEGIES) {
        String source =
            source(
                batch(random, BATCH * Samples.BATCHES, dialect, strategy, dialect), dialect, false);
        assertTrue(
            system(source, dialect, strategy).matches("(?s).*agent Copy[^;]*: in a;.*"),
            strategy + ": " + source);
      }
    }
  }

  /** A canonical form is a closed term, and evaluating it fully must give the program's result. */
  @Property(seed = "8")
  void bnlCanonicalFormsReadBack(@ForAll long seed) {
    Random random = new Random(seed);
    for (int i = 0; i < 3 * Samples.BATCHES; i++) {
      String strategy = STRATEGIES.get(i % 3);
      List<Sample> samples = batch(random, BATCH / 2, Dialect.BNL, strategy, Dialect.BNL);
      String[] options = {"--lines", "--lang", "bnl", "--whnf", "--strategy", strategy};
      Compiled stopped =
          Pipeline.compile(Pipeline.mlc(source(samples, Dialect.BNL, false), options).text());
      for (String form : stopped.results()) {
        assertTrue(form.matches("(tt|ff|\\d+|\\[.*]|suc\\(.*\\)|cons\\(.*\\)|\\\\.*)"), form);
      }
      assertResults(samples, system(stopped.run().text(), Dialect.BNL, "need"), strategy);
    }
  }

  @Property(seed = "9")
  void nothingIsLeftButTheResultAndOneTokenIsOne(@ForAll long seed) {
    Random random = new Random(seed);
    for (Dialect dialect : Dialect.values()) {
      for (String strategy : STRATEGIES) {
        List<Sample> samples =
            new ArrayList<>(batch(random, BATCH * Samples.BATCHES, dialect, strategy, dialect));
        // A knot is a ring, which erasing cannot open; see docs/functional.md.
        boolean knots = strategy.equals("need") && dialect.compareTo(Dialect.FUN) >= 0;
        samples.removeIf(
            s -> s.expected().equals(Interpreter.FAILS) || (knots && s.program().endless));
        List<Census.Count> counts =
            Census.of(system(source(samples, dialect, false), dialect, strategy));
        for (int i = 0; i < samples.size(); i++) {
          assertEquals(
              0, counts.get(i).leftOver(), strategy + ": " + samples.get(i).program().text(false));
        }
        int widest = counts.stream().mapToInt(Census.Count::widest).max().orElseThrow();
        if (strategy.equals("parallel")) {
          assertTrue(widest > 1, dialect.option());
        } else if (strategy.equals("value") && dialect != Dialect.BNL) {
          assertEquals(1, widest, dialect.option());
        }
      }
    }
  }
}
