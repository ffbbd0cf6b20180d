package inetc.generated.limits;

import static inetc.benchmarks.Repeats.chain;
import static inetc.benchmarks.Repeats.each;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import inetc.generated.harness.Samples;
import inetc.generated.harness.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Input that is past a limit is refused, and none that explodes hangs the compiler. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LimitsTest {
  private static final int OVER = 250_001;
  private static final String PAIRS = "data P a b = P(a, b); d0 = fn x. P(x, x);\n";

  private record Excess(String file, String cause, String text) {
    @Override
    public String toString() {
      return file + ": " + cause;
    }
  }

  static Stream<Excess> excesses() {
    String doubling = "NEW = fn x. OLD (OLD x);";
    return Stream.of(
        new Excess("a.lam", "the limit is 32 MiB", " ".repeat(32 << 20) + "a"),
        new Excess("a.lam", "250,000 levels", "(".repeat(OVER) + "a" + ")".repeat(OVER)),
        new Excess("a.fun", "250,000 levels", "1" + "+1".repeat(OVER)),
        new Excess("a.blr", "250,000 items", "[" + "x,".repeat(OVER) + "x]"),
        new Excess("a.stack", "250,000 levels", "* z -> v! * s p -> v! . z" + " s".repeat(OVER)),
        new Excess(
            "a.inet",
            "50,000 agents",
            "inet 1;" + each(50_001, "", i -> "agent A" + i + ";") + "end"),
        new Excess(
            "a.inet",
            "250,000 rules",
            "inet 1;"
                + chain(60, "agent NEW(x); rule NEW(x) >< any(y...) => x ~ any(y...);")
                + each(5000, "", i -> "agent A" + i + "(x);")
                + "end"),
        new Excess(
            "a.fun",
            "2,000,000 parts",
            each(5000, "", i -> "fn x" + i + ". ") + each(5000, " + ", i -> "x" + i)),
        new Excess("a.fun", "100000 parts", PAIRS + chain(100, doubling)),
        new Excess(
            "a.fun", "parts in all", PAIRS + chain(14, doubling) + chain(999, "eNEW = d14;")),
        new Excess("a.stack", "limit is 33", "* z -> v! = d0 z\n" + chain(100, "= NEW OLD OLD")),
        new Excess("a.lam", "not closed", "{".repeat(OVER)),
        new Excess("a.in", "not closed", "/* ".repeat(OVER)),
        new Excess("a.stack", "not closed", ". " + "(- ".repeat(OVER)));
  }

  @Test
  void checkingFindsTheLimitOnRulesThatAreWrittenOut() {
    Excess excess =
        excesses().filter(e -> e.cause().equals("250,000 rules")).findAny().orElseThrow();
    Outcome outcome = Pipeline.inc(excess.text(), "--check");
    assertEquals(1, outcome.status());
    assertTrue(outcome.err().contains("written out for each agent, it has over 250,000 rules"));
  }

  @ParameterizedTest
  @MethodSource("excesses")
  @DisabledOnOs(OS.WINDOWS)
  void isRefusedInASmallHeap(Excess excess, @TempDir Path folder)
      throws IOException, InterruptedException {
    Samples.assumeLargerSample();
    Path file = Files.writeString(folder.resolve(excess.file()), excess.text());
    String command = excess.file().matches(".*\\.(inet|stack|in)") ? "inc" : "mlc";
    Outcome outcome = Shell.run("JAVA_OPTS=-Xmx512m " + command + " '" + file + "'", folder);
    String first = outcome.err().lines().findFirst().orElse("");
    assertTrue(first.matches(".*:\\d+:\\d+: error: .*" + excess.cause() + ".*"), first);
    assertEquals(1, outcome.status());
    assertEquals("", outcome.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lam | d0 = x: x;          | NEW = OLD OLD;                | d100 y      | y
          lam | d0 = x: f x x;      | NEW = x: OLD (OLD x);         | K a d100    | a
          bnl | d0 = \\x. suc(x);   | NEW = \\x. OLD (OLD x);       | d3 0        | 8
          blr | d0 = true;          | NEW = if OLD then OLD else OLD; | d100      | true
          fun | d0 = 1;             | NEW = OLD * OLD;              | d100        | 1
          rho | d0 = x -> x;        | NEW = x -> OLD (OLD x);       | d3 Z        | Z
          """)
  void definitionsThatDoubleAtEachLine(
      String language, String first, String line, String main, String result) {
    String program = first + chain(100, line) + main;
    assertEquals(List.of(result), Pipeline.functional(language, program).results());
  }

  @Test
  void phrasesThatAreLookedAtAgainOnEachLevel() {
    int n = 20_000;
    String brackets = "< ".repeat(n) + "Z" + ">".repeat(n);
    String cases = "case 7 of (" + each(n, "", i -> i + " ~> 0, ") + "_ ~> 1)";
    String wrapped = "w = \\x. [x]; " + "w (".repeat(n) + "0" + ")".repeat(n);
    assertEquals(List.of("Z"), Pipeline.functional("rho", brackets).results());
    assertEquals("- : Int\n", Pipeline.mlc(cases, "--lang", "fun", "--emit", "types").text());
    assertEquals(
        List.of("[".repeat(n) + "0" + "]".repeat(n)),
        Pipeline.functional("bnl", wrapped).results());
  }

  @Test
  void exportsThatWouldTakeTheSquareAreLeftOutWithAWarning() {
    Outcome outcome = Pipeline.mlc("d0 = 0;\n" + chain(400, "NEW = suc(OLD);"), "--lang", "bnl");
    assertTrue(outcome.err().startsWith("<stdin>:317:1: warning: from here on"), outcome.err());
    assertTrue(outcome.text().contains("export d315:"));
    assertFalse(outcome.text().contains("export d316:"));
  }
}
