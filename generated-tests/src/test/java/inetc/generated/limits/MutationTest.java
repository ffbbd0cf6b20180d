package inetc.generated.limits;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.cli.IncCommand;
import inetc.cli.MlcCommand;
import inetc.generated.harness.Compiled;
import inetc.generated.harness.Examples;
import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A damaged example is refused at a place, or else becomes Java that compiles and runs. {@code
 * -Dmutants=N} tries N of each.
 */
class MutationTest {
  private static final int MUTANTS = Integer.getInteger("mutants", 20);
  private static final Duration HANG = Duration.ofSeconds(60);
  private static final Pattern TOKEN =
      Pattern.compile("\\s*(?:\\w+|\\.\\.\\.|><|=>|->|~>|<<|::|\\S)");
  private static final List<String> STRAYS =
      List.of(
          "\"",
          "`",
          "{",
          "}",
          "\0",
          "λ",
          "\\",
          "😀",
          " any",
          " Amb",
          " 0",
          " -",
          "\n",
          " let",
          " _",
          " 9223372036854775808",
          "/*",
          " (- ",
          "()",
          "[]",
          ";",
          " end",
          "\u200B",
          " Net",
          " Int");

  private static final List<String> ENCODINGS =
      List.of("auto", "need", "mlc", "closed", "optimal", "abstract", "standard");
  private static final List<String> STRATEGIES = List.of("name", "need", "value", "parallel");

  @ParameterizedTest
  @MethodSource("inetc.generated.harness.Examples#programs")
  void neverAStackTrace(Path example) throws IOException {
    String original = Files.readString(example).replaceAll("(?m)^(#|--|//).*", "");
    assertSurvives(original, Examples.language(example));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          lam  | let go = \\n\\k n (\\p go p k) k; two = \\f\\x f (f x) in go (\\s\\z z) two
          lam  | k = λλ2; (λλλ3 1 (2 1)) k (λ1 1) a
          blc  | 01 00 01 10 10 00 00 01 110 01 110 10
          blc8 | J A J " A " J 0 " " A
          """)
  void norInTheOtherNotations(String language, String program) {
    assertSurvives(program, language);
  }

  /** What mlc writes has the parts of the language that the examples lack. */
  @ParameterizedTest
  @MethodSource("translated")
  void norFromATranslation(String example) throws IOException {
    assertSurvives(Examples.system(Pipeline.ROOT.resolve("examples/" + example)), "inet");
  }

  static List<String> translated() {
    return List.of("lam/twice.lam", "fun/peano.fun", "inpla/collatz.in", "stack/mirror.stack");
  }

  private static void assertSurvives(String original, String language) {
    List<String> tokens = TOKEN.matcher(original).results().map(MatchResult::group).toList();
    Random random = new Random(original.hashCode() + MUTANTS);
    boolean forInc = Examples.isForInc(language);
    // Translations are also compiled by the hundred in the property tests.
    int compiledAtMost = MUTANTS / (forInc ? 25 : 50);
    int accepted = 0;
    for (int i = 0; i < MUTANTS || (accepted == 0 && i < 20 * MUTANTS); i++) {
      byte[] mutant = mutate(tokens, random);
      String[] options = options(language, forInc, random);
      String shown = String.join(" ", options) + "\n" + new String(mutant, UTF_8) + "\n";
      Outcome outcome =
          assertTimeoutPreemptively(
              HANG,
              () ->
                  Outcome.of(
                      mutant,
                      io -> forInc ? IncCommand.run(options, io) : MlcCommand.run(options, io)),
              shown);
      if (outcome.status() != 0) {
        assertEquals(1, outcome.status(), shown + outcome.err());
        assertTrue(
            outcome.err().matches("(?s)<stdin>:\\d+:\\d+: error: .*"), shown + outcome.err());
      } else if (accepted++ < compiledAtMost) {
        Compiled compiled = forInc ? Compiled.of(outcome.out()) : Pipeline.compile(outcome.out());
        Outcome run = compiled.run("--limit", "100000");
        assertTrue(run.status() == 0 || run.err().contains("error: "), shown + run.err());
      }
    }
    assertNotEquals(0, accepted);
  }

  private static String[] options(String language, boolean forInc, Random random) {
    String[] chosen = {"--lang", language};
    if (forInc) {
      return random.nextInt(4) == 0 ? Pipeline.concat(chosen, "-O0") : chosen;
    }
    if (language.startsWith("blc")) {
      return Pipeline.concat(chosen, "--io", "bits");
    } else if (language.equals("lam") && random.nextInt(4) == 0) {
      chosen = Pipeline.concat(chosen, "--letters", "--print", "names");
    }
    return language.equals("lam")
        ? Pipeline.concat(chosen, "--encoding", pick(ENCODINGS, random))
        : Pipeline.concat(chosen, "--strategy", pick(STRATEGIES, random));
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** One change to the tokens or, less often, several; and now and then one to the bytes. */
  private static byte[] mutate(List<String> original, Random random) {
    List<String> tokens = new ArrayList<>(original);
    do {
      mutateOnce(tokens, random);
    } while (random.nextInt(4) == 0 && !tokens.isEmpty());
    byte[] bytes = String.join("", tokens).getBytes(UTF_8);
    int damage = bytes.length == 0 ? -1 : random.nextInt(20);
    if (damage == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
    }
    return damage == 1 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
  }

  private static void mutateOnce(List<String> tokens, Random random) {
    int at = random.nextInt(tokens.size());
    int near = Math.floorMod(at + random.nextInt(21) - 10, tokens.size());
    List<String> span = tokens.subList(Math.min(at, near), Math.max(at, near));
    String old = tokens.get(at).strip();
    String any = pick(tokens, random);
    switch (random.nextInt(9)) {
      case 0 -> tokens.remove(at);
      case 1 -> tokens.add(at, pick(STRAYS, random));
      case 2 -> tokens.set(at, tokens.get(near));
      case 3 -> tokens.set(at, any);
      case 4 -> span.clear();
      case 5 ->
          tokens.add(
              at, String.join("", span).repeat(span.size() > 20 ? 1 : 1 + random.nextInt(40)));
      case 6 -> tokens.replaceAll(token -> token.strip().equals(old) ? any : token);
      default -> Collections.swap(tokens, at, near);
    }
  }
}
