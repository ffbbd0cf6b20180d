package inetc.generated.lam;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.api.InMemoryCompiler;
import inetc.generated.harness.Compiled;
import inetc.generated.harness.OneRun;
import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import inetc.generated.harness.Samples;
import inetc.generated.oracle.Normaliser;
import inetc.generated.oracle.RandomTerms;
import inetc.generated.oracle.Term;
import inetc.generated.oracle.Textbook;
import inetc.lam.encoding.Soundness;
import inetc.lam.syntax.LambdaReader;
import inetc.source.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Each net that {@code auto} may race has to answer alone. A batch is one program with many random
 * parts, of which its first two arguments pick one to apply to another. Half of the terms are such
 * an application, and half are one part with further arguments. {@code -Dterms=N} tries so many
 * different terms.
 */
class RivalsPropertyTest {
  private static final int TERMS = Integer.getInteger("terms", 100 * Samples.BATCHES);
  private static final int TERMS_PER_PART = 10;
  private static final int PARTS = Math.min(100, TERMS / TERMS_PER_PART);
  private static final List<String> WORDS = List.of("0", "1", "2", "2", "3", "4", "5", "a", "c");
  private static final Pattern ENTRANT = Pattern.compile("(?m)^  (\\w+): \\d+ = ");

  /** A term, its further arguments, and the arguments that pick it. */
  private record Case(
      String term, List<String> words, int function, int operand, String normalForm) {
    boolean isProved() {
      String shape = String.join("", words).replaceAll("[a-z]", "w").replaceAll("[0-9]", "n");
      Source source = new Source("term", term);
      return Soundness.isProved(new LambdaReader(false, false).read(source).terms().get(0), shape);
    }

    Outcome run(Compiled program, String limit) {
      String[] further = words.toArray(String[]::new);
      return program.run(Pipeline.concat(further, "--limit", limit, "" + function, "" + operand));
    }
  }

  private final Random random = new Random(8);
  private final Set<String> seen = new HashSet<>();
  private final Map<String, Integer> answers = new TreeMap<>();

  @Test
  void everyNetAnswersAlone() {
    while (seen.size() < TERMS) {
      List<Term> parts = new ArrayList<>(List.of(Textbook.parse("\\x.x")));
      while (parts.size() <= PARTS) {
        parts.add(RandomTerms.function(random));
      }
      List<Case> cases =
          IntStream.range(0, PARTS * TERMS_PER_PART)
              .mapToObj(i -> next(parts, i % 2 == 1))
              .toList();
      String program =
          "pick = \\i. i (\\l. l \\h t. t) "
              + parts.stream().map(p -> "(\\c. c (" + Textbook.print(p) + ") ").collect(joining())
              + "nil"
              + ")".repeat(parts.size())
              + " (\\h t. h); \\i j. pick i (pick j)";

      // The whole has no type. The race without arguments comes first.
      String race = Pipeline.mlc(program).text().replaceAll("(?m)^  closed: [^;]*;\n", "");
      assertEquals(
          List.of("need", "hoisted", "need", "hoisted"),
          ENTRANT.matcher(race).results().map(found -> found.group(1)).toList());
      Compiled both = compile(race);
      check("need", OneRun.of(both, 2), cases);
      check("hoisted", OneRun.of(both, 3), cases);
      check("closed", compile(Pipeline.mlc(program, "--encoding", "closed").text()), cases);
      checkAbstract(compile(Pipeline.mlc(program, "--encoding", "abstract").text()), cases);
    }
    System.out.println("Right answers for " + seen.size() + " terms: " + answers);
    assertTrue(answers.get("abstract") > TERMS * 7 / 10, answers::toString);
    assertTrue(answers.get("abstract, proved with arguments") > TERMS / 40, answers::toString);
  }

  private static Compiled compile(String system) {
    String java = Pipeline.inc(system).text();
    return new Compiled(java, Path.of(""), InMemoryCompiler.load("Net", java));
  }

  private void check(String net, Compiled program, List<Case> cases) {
    cases.forEach(c -> assertRight(net, c, c.run(program, "100000000")));
  }

  /** It runs with its check, which changes no step. With a proof it is right even if that warns. */
  private void checkAbstract(Compiled program, List<Case> cases) {
    for (Case c : cases) {
      Outcome outcome = c.run(program, "300000");
      boolean proved = c.isProved();
      if (proved || !outcome.err().contains("cannot vouch")) {
        assertRight("abstract", c, outcome);
      }
      if (proved) {
        answers.merge(
            "abstract, proved" + (c.words.isEmpty() ? "" : " with arguments"), 1, Integer::sum);
      }
    }
  }

  private void assertRight(String net, Case c, Outcome outcome) {
    assertEquals(c.normalForm + "\n", outcome.out(), () -> net + ": " + c + "\n" + outcome.err());
    answers.merge(net, 1, Integer::sum);
  }

  /** The first part is the identity. */
  private Case next(List<Term> parts, boolean called) {
    while (true) {
      int function = called ? 0 : 1 + random.nextInt(PARTS);
      int operand = 1 + random.nextInt(PARTS);
      Term term =
          called ? parts.get(operand) : new Term.App(parts.get(function), parts.get(operand));
      List<String> words =
          Stream.generate(() -> WORDS.get(random.nextInt(WORDS.size())))
              .limit(called ? 1 + random.nextInt(4) : 0)
              .toList();
      Optional<Term> normal = Normaliser.normalForm(RandomTerms.applied(term, words));
      String text = Textbook.print(term);
      if (normal.isPresent() && seen.add(text + words)) {
        return new Case(text, words, function, operand, Textbook.print(normal.get()));
      }
    }
  }
}
