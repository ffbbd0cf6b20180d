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
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
  private static final int CALLED_TERMS = 6;
  private static final int CALLS = 100;
  private static final Pattern ENTRANT = Pattern.compile("^  (need|hoisted|closed|abstract): ");
  private static final List<String> WORDS = List.of("0", "1", "2", "2", "3", "4", "5", "a", "c");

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
          int term = -1;
          int net = 0;
          for (String line : system.lines().filter(ENTRANT.asPredicate()).toList()) {
            term += line.startsWith("  need") ? 1 : 0;
            assertNormalForm(terms.get(term), run(compiled, net++));
          }
        });
  }

  /** Definitions are what call-by-need knows most about, so here each redex becomes one. */
  @Property(seed = "6")
  void needFindsTheNormalFormThroughDefinitions(@ForAll long seed) {
    forBatches(
        seed,
        BATCH,
        terms -> {
          String lines =
              terms.stream().map(term -> "(\\i. i) " + withLets(term, 0)).collect(joining("\n"));
          assertEquals(
              terms.stream()
                  .map(term -> Textbook.print(Normaliser.normalForm(term).orElseThrow()))
                  .toList(),
              Pipeline.lambda(lines, "--lines", "--encoding", "need").results());
        });
  }

  private static String withLets(Term term, int depth) {
    if (term instanceof Term.App app) {
      String argument = withLets(app.argument(), depth);
      return app.function() instanceof Term.Abs abs
          ? "(let x" + depth + " = " + argument + " in " + withLets(abs.body(), depth + 1) + ")"
          : "(" + withLets(app.function(), depth) + " " + argument + ")";
    } else if (term instanceof Term.Abs abs) {
      return "(\\x" + depth + ". " + withLets(abs.body(), depth + 1) + ")";
    }
    return term instanceof Term.Bound bound
        ? "x" + (depth - 1 - bound.index())
        : ((Term.Free) term).name();
  }

  /**
   * Each term is compiled with just one rival in its race, and called with many arguments. Only the
   * abstract one may drop out, and only for a shape of arguments that it has found no type for.
   */
  @Property(seed = "7")
  void theRivalsOfAutoAnswerCallsWithArguments(@ForAll long seed) {
    Random random = new Random(seed);
    int proved = 0;
    for (int i = 0; i < CALLED_TERMS * Samples.BATCHES; i++) {
      Term term = RandomTerms.function(random);
      String system = Pipeline.mlc(Textbook.print(term)).text();
      boolean typed = system.contains("AbstractSurvey{\"\"}");
      String rival =
          typed && (i % 4 > 0 || !system.contains("ClosedFeedWords")) ? "abstract" : "closed";
      Compiled compiled =
          Pipeline.compile(
              system.replaceAll("(?m)^  (?!" + rival + ")\\w+: \\d+ =[^;]*~ arguments;", ""));
      for (int calls = 0, tries = 0; calls < CALLS && tries < 5 * CALLS; tries++) {
        List<String> words =
            Stream.generate(() -> WORDS.get(random.nextInt(WORDS.size())))
                .limit(1 + random.nextInt(5))
                .toList();
        Term applied = RandomTerms.applied(term, words);
        if (Normaliser.normalForm(applied).isPresent()) {
          calls++;
          String shape = String.join("", words).replaceAll("[a-z]", "w").replaceAll("[0-9]", "n");
          boolean sure = rival.equals("closed") || system.contains("shape == \"" + shape + "\"");
          Outcome outcome = compiled.run(Pipeline.concat(words.toArray(String[]::new), "--stats"));
          if (sure || !outcome.err().contains("cannot vouch")) {
            assertNormalForm(applied, outcome);
            assertTrue(outcome.err().endsWith("answered by: " + rival + "\n"), outcome.err());
          }
          proved += sure && rival.equals("abstract") ? 1 : 0;
        }
      }
    }
    assertTrue(proved > Samples.BATCHES * CALLS / 2, proved + " calls had a type");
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
