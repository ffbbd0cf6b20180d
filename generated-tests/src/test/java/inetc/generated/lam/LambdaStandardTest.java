package inetc.generated.lam;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import inetc.generated.harness.Compiled;
import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import inetc.generated.harness.Samples;
import inetc.generated.oracle.Normaliser;
import inetc.generated.oracle.RandomTerms;
import inetc.generated.oracle.Term;
import inetc.generated.oracle.Textbook;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.junit.jupiter.api.Test;

/** The encoding with croissants and brackets, compiled. */
@AddLifecycleHook(Samples.class)
class LambdaStandardTest {
  private static Outcome run(String lines, String encoding) {
    return Pipeline.lambda(lines, "--lines", "--encoding", encoding).run("--stats");
  }

  @Property(tries = 1, seed = "1")
  void findsTheNormalFormInTheOptimalNumberOfSteps(@ForAll long seed) {
    List<Term> terms = RandomTerms.withNormalForms(new Random(seed), 150);
    String lines = terms.stream().map(Textbook::print).collect(joining("\n"));
    Outcome outcome = run(lines, "standard");
    assertEquals(
        terms.stream()
            .map(term -> Textbook.print(Normaliser.normalForm(term).orElseThrow()))
            .toList(),
        outcome.lines());
    assertEquals(run(lines, "optimal").statistic("beta"), outcome.statistic("beta"));
  }

  @Test
  void takesArguments() {
    Compiled power = Pipeline.lambda("m, n: n m", "--encoding", "standard", "--print", "names");
    assertEquals("125\n", power.run("5", "3").text());
  }
}
