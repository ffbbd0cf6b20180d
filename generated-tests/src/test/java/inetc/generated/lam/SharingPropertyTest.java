package inetc.generated.lam;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Compiled;
import inetc.generated.harness.OneRun;
import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import inetc.generated.harness.Samples;
import inetc.generated.oracle.Normaliser;
import inetc.generated.oracle.RandomTerms;
import inetc.generated.oracle.RedexFamilies;
import inetc.generated.oracle.Term;
import inetc.generated.oracle.Textbook;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/**
 * The encodings that share work under abstractions, against the direct normaliser. A failure names
 * its term. {@code -Dbatches=N} tries N times as many.
 */
@PropertyDefaults(tries = 1, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class SharingPropertyTest {
  private static final int BATCH = 200;

  private static void forBatches(long seed, int size, Consumer<List<Term>> check) {
    Random random = new Random(seed);
    for (int i = 0; i < Samples.BATCHES; i++) {
      check.accept(RandomTerms.withNormalForms(random, size));
    }
  }

  private static String system(List<Term> terms, String encoding) {
    String lines = terms.stream().map(Textbook::print).collect(joining("\n"));
    return Pipeline.mlc(lines, "--lines", "--encoding", encoding).text();
  }

  private static Outcome run(Compiled compiled, int net) {
    return OneRun.of(compiled, net).run("--stats", "--limit", "100000000");
  }

  private static void assertNormalForm(Term term, Outcome outcome) {
    String expected = Textbook.print(Normaliser.normalForm(term).orElseThrow());
    assertEquals(expected + "\n", outcome.out(), () -> Textbook.print(term) + "\n" + outcome.err());
  }

  private static void assertOptimal(Term term, Outcome outcome) {
    assertNormalForm(term, outcome);
    assertEquals(RedexFamilies.count(term), outcome.statistic("beta"), Textbook.print(term));
  }

  private static void forEachTerm(long seed, String encoding, BiConsumer<Term, Outcome> check) {
    forBatches(
        seed,
        BATCH,
        terms -> {
          Compiled compiled = Pipeline.compile(system(terms, encoding));
          for (int i = 0; i < terms.size(); i++) {
            check.accept(terms.get(i), run(compiled, i));
          }
        });
  }

  @Property(seed = "1")
  void closedFindsTheNormalForm(@ForAll long seed) {
    forEachTerm(seed, "closed", SharingPropertyTest::assertNormalForm);
  }

  @Property(seed = "2")
  void optimalContractsEachFamilyOnce(@ForAll long seed) {
    forEachTerm(seed, "optimal", SharingPropertyTest::assertOptimal);
  }

  @Property(seed = "3")
  void abstractIsOptimalUnlessItWarns(@ForAll long seed) {
    forBatches(
        seed,
        BATCH,
        terms -> {
          Compiled compiled = Pipeline.compile(system(terms, "abstract"));
          int warned = 0;
          for (int i = 0; i < terms.size(); i++) {
            Outcome outcome = OneRun.of(compiled, i).run("--stats", "--limit", "2000000");
            if (outcome.err().startsWith("warning: the abstract encoding cannot vouch")) {
              warned++;
            } else {
              assertOptimal(terms.get(i), outcome);
            }
          }
          assertTrue(warned < BATCH / 10, warned + " warnings");
        });
  }

  /** Call-by-need would win every race here, so each net also runs alone. */
  @Property(seed = "4")
  void everyNetOfAutoFindsTheNormalForm(@ForAll long seed) {
    forBatches(
        seed,
        20,
        terms -> {
          String system = system(terms, "auto");
          assertEquals(
              terms.size(),
              system.lines().filter(line -> line.matches("  (closed|abstract): .*")).count());
          Compiled compiled = Pipeline.compile(system);
          for (int i = 0; i < 2 * terms.size(); i++) {
            assertNormalForm(terms.get(i / 2), run(compiled, i));
          }
        });
  }

  @Property(seed = "5")
  void autoFindsTheNormalForm(@ForAll long seed) {
    forBatches(
        seed,
        BATCH,
        terms ->
            assertEquals(
                terms.stream()
                    .map(term -> Textbook.print(Normaliser.normalForm(term).orElseThrow()))
                    .toList(),
                Pipeline.compile(system(terms, "auto")).results()));
  }
}
