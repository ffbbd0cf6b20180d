package inetc.generated;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A damaged example is refused at a place, or else becomes Java that compiles and runs. */
class MutationTest {
  private static final int MUTANTS = Integer.getInteger("mutants", 150);
  private static final Pattern TOKEN =
      Pattern.compile("\\s*(?:\\w+|\\.\\.\\.|><|=>|->|~>|<<|::|\\S)");
  private static final List<String> STRAYS =
      List.of("\"", "`", "{", "}", "\0", "λ", "\\", "😀", " any", " Amb", " 0", " -", "\n", " let");

  @ParameterizedTest
  @MethodSource("inetc.generated.ExamplesTest#programs")
  void neverAStackTrace(Path example) throws IOException {
    String original = Files.readString(example).replaceAll("(?m)^(#|--|//).*", "");
    List<String> tokens = TOKEN.matcher(original).results().map(MatchResult::group).toList();
    Random random = new Random(original.hashCode());
    boolean source = !ExamplesTest.isForInc(example);
    String[] options = ExamplesTest.mlcOptions(example);
    // Translations from the typed languages are compiled by the hundred in the property tests.
    int compiledAtMost = MUTANTS / (ExamplesTest.language(example).matches("inet|lam") ? 15 : 75);
    int accepted = 0;
    for (int i = 0; i < MUTANTS; i++) {
      String text = mutate(tokens, random);
      Outcome outcome = source ? Pipeline.mlc(text, options) : Pipeline.inc(text, options);
      if (outcome.status() != 0) {
        assertEquals(1, outcome.status(), text + outcome.err());
        assertTrue(outcome.err().matches("(?s)<stdin>:\\d+:\\d+: error: .*"), outcome.err());
      } else if (accepted++ < compiledAtMost) {
        Compiled compiled = source ? Pipeline.compile(outcome.out()) : Compiled.of(outcome.out());
        Outcome run = compiled.run("--limit", "100000");
        assertTrue(run.status() == 0 || run.err().startsWith("error: "), text + run.err());
      }
    }
    assertNotEquals(0, accepted);
  }

  private static String mutate(List<String> original, Random random) {
    List<String> tokens = new ArrayList<>(original);
    int at = random.nextInt(tokens.size());
    int other = Math.floorMod(at + random.nextInt(21) - 10, tokens.size());
    switch (random.nextInt(5)) {
      case 0 -> tokens.remove(at);
      case 1 -> tokens.add(at, STRAYS.get(random.nextInt(STRAYS.size())));
      case 2 -> tokens.set(at, tokens.get(other));
      default -> Collections.swap(tokens, at, other);
    }
    return String.join("", tokens);
  }
}
