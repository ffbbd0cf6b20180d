package inetc.generated.lam;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import inetc.generated.harness.Outcome;
import inetc.generated.harness.Samples;
import inetc.generated.harness.Shared;
import inetc.generated.harness.Shell;
import inetc.generated.harness.Tools;
import inetc.generated.oracle.Normaliser;
import inetc.generated.oracle.RandomTerms;
import inetc.generated.oracle.Term;
import inetc.generated.oracle.Textbook;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code bin/lambda} against the direct normaliser, and in pipes. */
@DisabledOnOs(OS.WINDOWS)
class LambdaCommandTest {
  private static final String QUICK = "export JAVA_OPTS=-XX:TieredStopAtLevel=1\n";

  @TempDir Path temporary;

  private Outcome run(String script) throws IOException, InterruptedException {
    return Shell.run(QUICK + script, temporary);
  }

  /**
   * With each redex at random as a {@code let}, which the encodings share or copy in their ways.
   */
  private static String withLets(Term term, int depth, Random random) {
    if (term instanceof Term.App app) {
      String argument = withLets(app.argument(), depth, random);
      return app.function() instanceof Term.Abs abs && random.nextInt(3) == 0
          ? "(let x"
              + depth
              + " = "
              + argument
              + " in "
              + withLets(abs.body(), depth + 1, random)
              + ")"
          : "(" + withLets(app.function(), depth, random) + " " + argument + ")";
    } else if (term instanceof Term.Abs abs) {
      return "(\\x" + depth + "." + withLets(abs.body(), depth + 1, random) + ")";
    }
    return term instanceof Term.Bound bound
        ? "x" + (depth - 1 - bound.index())
        : ((Term.Free) term).name();
  }

  @ParameterizedTest
  @CsvSource({"auto,", "need, --beta", "closed, --beta", "optimal, --beta", "standard, --beta"})
  void findsTheNormalForm(String encoding, String beta) throws IOException, InterruptedException {
    Random random = new Random(encoding.hashCode());
    // The oracle's η-reduction is exponential in the depth of binders.
    List<Term> terms =
        RandomTerms.withNormalForms(random, 400 * Samples.BATCHES).stream()
            .filter(term -> beta != null || Normaliser.normalForm(term).orElseThrow().size() < 30)
            .toList();
    List<String> lines = terms.stream().map(term -> withLets(term, 0, random)).toList();
    Path file = Files.write(temporary.resolve("terms"), lines);
    String options = "-a " + encoding + (beta == null ? "" : " " + beta);
    List<String> results =
        run("lambda --batch --notation textbook --timeout 20 " + options + " < '" + file + "'")
            .lines();
    UnaryOperator<Term> finish = beta == null ? Normaliser::eta : term -> term;
    for (int i = 0; i < terms.size(); i++) {
      Term expected = finish.apply(Normaliser.normalForm(terms.get(i)).orElseThrow());
      assertEquals(Textbook.print(expected), results.get(i), lines.get(i));
    }
  }

  /** These two may warn or go on for ever, so they get terms that they can do. */
  @ParameterizedTest
  @ValueSource(strings = {"abstract", "mlc"})
  void soDoTheOthers(String encoding) throws IOException, InterruptedException {
    assertEquals(
        new Outcome(0, "8\n3\nf (g a) (g a)\n", ""),
        run(
            "printf '%s\\n' '^ 2 3' '- (^ 3 3) (Fact 4)' '(\\y. let x = g y in f x x) a' |\n"
                + "lambda --batch --print names -a "
                + encoding));
  }

  @Test
  void finishesThePublishedTerms() throws IOException, InterruptedException {
    List<String[]> rows =
        Stream.of("church", "sharing")
            .flatMap(name -> rows(Shared.require("cases/" + name + ".tsv")))
            .filter(row -> Samples.LARGE || !List.of("2222101", "fact1knt").contains(row[0]))
            .toList();
    Path file = Files.write(temporary.resolve("terms"), rows.stream().map(row -> row[1]).toList());
    assertEquals(
        rows.stream().map(row -> row[2] + "\n").collect(joining()),
        run("lambda --batch --beta --timeout 100 < '" + file + "'").text());
  }

  private static Stream<String[]> rows(Path table) {
    try {
      return Files.readAllLines(table).stream().skip(1).map(line -> line.split("\t", -1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void streamsInConstantSpace() throws IOException, InterruptedException {
    String script =
        """
        JAVA_OPTS="$JAVA_OPTS -Xmx24m"
        copy='let copy = \\list list (\\h\\t\\_\\z z h (copy t)) (\\x\\y y) in \\input copy input'
        yes | lambda --io bytes "$copy" | head -c 400000 | wc -c | tr -d ' '
        """;
    assertEquals(new Outcome(0, "400000\n", ""), run(script));
  }

  @Test
  void thePromptWorksOnATerminal() throws IOException, InterruptedException {
    Tools.require("tmux");
    String script =
        """
        export HOME="$PWD" LC_ALL=C.UTF-8
        screen() { tmux -u -S socket "$@"; }
        trap 'screen kill-server' EXIT
        await() {
          for _ in $(seq 600); do
            if screen capture-pane -p | grep -q -e "$1"; then return; fi
            sleep 0.1
          done
          screen capture-pane -p >&2
          return 1
        }
        enter() { screen send-keys -l -- "$1"; screen send-keys Enter; await "$2"; }
        printf '%s' 'triple = \\n. * 3 n;' > arithmetic.lam
        screen -f /dev/null new-session -d -x 100 -y 60 'lambda; echo "status $?"; sleep 100'
        await '^λ>'
        enter 'twice = \\f x. f (f x)' 'twice ='
        enter '^ 2 3' '^8$'
        screen send-keys -l ':load arith'; screen send-keys Tab; enter '' 'arithmetic.lam'
        screen send-keys -l '(tri'; screen send-keys Tab; enter '5)' '^15$'
        enter '(\\x. x x) (\\x. x x)' 'x x)$'
        sleep 1; screen send-keys C-c; await '^interrupted'
        enter 'f (a' '^ |'; enter 'twice)' '^f (a twice)$'
        enter ')' "unexpected ')'"
        enter ':encoding optimal' optimal; enter ':stats' stats; enter ':print de-bruijn' bruijn
        enter 'twice' '^λλ2 (2 1)$'; await '(0), [0-9]* ms$'
        enter ':print mlc' 'print mlc'
        screen send-keys Up Up Enter; await '^v1, v2: v1 (v1 v2)$'
        screen send-keys C-d; await 'status 0'
        grep -c triple .lambda_history
        """;
    assertEquals("1\n", run(script).text());
  }
}
