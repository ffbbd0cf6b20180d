package inetc.generated.lam;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Compiled;
import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import inetc.generated.harness.Samples;
import inetc.generated.oracle.Normaliser;
import inetc.generated.oracle.RandomTerms;
import inetc.generated.oracle.Term;
import inetc.generated.oracle.Textbook;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;

/**
 * {@code need} and {@code mlc} against the direct normaliser. One try compiles a batch of terms at
 * once.
 */
@AddLifecycleHook(Samples.class)
class LambdaPropertyTest {
  private static final int BATCH = 200;

  /** Terms that have a normal form. A failure names its term, so batches are not shrunk. */
  @Provide
  Arbitrary<List<Term>> terms() {
    return Arbitraries.randomValue(random -> RandomTerms.withNormalForms(random, BATCH));
  }

  private static Compiled compile(List<Term> terms, String... options) {
    String lines = terms.stream().map(Textbook::print).collect(joining("\n"));
    return Pipeline.lambda(lines, Pipeline.concat(options, "--lines"));
  }

  private static void assertNormalForms(
      List<Term> terms, List<String> results, UnaryOperator<Term> finish) {
    assertEquals(terms.size(), results.size());
    for (int i = 0; i < terms.size(); i++) {
      Term expected = finish.apply(Normaliser.normalForm(terms.get(i)).orElseThrow());
      assertEquals(Textbook.print(expected), results.get(i), Textbook.print(terms.get(i)));
    }
  }

  @Property(tries = 4, seed = "1")
  void needFindsTheNormalForm(@ForAll("terms") List<Term> terms) {
    assertNormalForms(terms, compile(terms, "--encoding", "need").results(), term -> term);
  }

  @Property(tries = 1, seed = "2")
  void etaReducesTheNormalForm(@ForAll("terms") List<Term> terms) {
    assertNormalForms(terms, compile(terms, "--eta").results(), Normaliser::eta);
  }

  /** Sharing may evaluate more than call-by-name does, so the forms need only be convertible. */
  @Property(tries = 2, seed = "3")
  void whnfHasTheSameHeadAndTheSameNormalForm(@ForAll("terms") List<Term> terms) {
    List<String> results = compile(terms, "--whnf").results();
    int compared = 0;
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      Term result = Textbook.parse(results.get(i));
      String message = Textbook.print(term);
      assertEquals(spine(Normaliser.weakHeadForm(term).orElseThrow()), spine(result), message);
      Optional<Term> normal = Normaliser.normalForm(result);
      if (normal.isPresent()) {
        assertEquals(Normaliser.normalForm(term), normal, message);
        compared++;
      }
    }
    assertTrue(compared > BATCH * 0.95, compared + " compared");
  }

  private static String spine(Term term) {
    if (term instanceof Term.App app) {
      return spine(app.function()) + " _";
    }
    return term instanceof Term.Free free ? free.name() : "λ";
  }

  /** The paper's rules do not always end (see {@link PaperRulesTest}), but here they never err. */
  @Property(tries = 4, seed = "4")
  void mlcFindsTheNormalFormOrGoesOn(@ForAll("terms") List<Term> terms) {
    List<Term> rest = terms;
    List<String> unfinished = new ArrayList<>();
    while (!rest.isEmpty()) {
      Outcome outcome = compile(rest, "--encoding", "mlc").run("--limit", "2000000");
      List<String> results = outcome.out().lines().toList();
      assertNormalForms(rest.subList(0, results.size()), results, term -> term);
      rest = rest.subList(results.size(), rest.size());
      if (!rest.isEmpty()) {
        assertEquals(3, outcome.status(), outcome.err() + Textbook.print(rest.get(0)));
        unfinished.add(Textbook.print(rest.get(0)));
        rest = rest.subList(1, rest.size());
      }
    }
    assertTrue(unfinished.size() <= BATCH / 100, unfinished::toString);
  }
}
