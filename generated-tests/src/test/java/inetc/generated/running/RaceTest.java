package inetc.generated.running;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Compiled;
import inetc.generated.harness.Mistake;
import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Races, and the groups and warnings that {@code .inet} has for the same encodings. */
class RaceTest {
  private static final String AGENTS =
      "agent N{n: int}; agent Done; agent Down(r); agent Spin(r); agent Fail(r); agent Hoard(r, kept);"
          + " agent Cell(rest);"
          + " rule Down(r) >< N{n} counts steps | n == 0 => r ~ Done | else => Down(r) ~ N{n - 1};"
          + " rule Spin(r) >< N{n} => Spin(r) ~ N{n + 1};"
          + " rule Hoard(r, kept) >< N{n} => Hoard(r, Cell(kept)) ~ N{n};"
          + " rule Fail(r) >< N{n} => fail \"gave up at \" + string(n);";

  private static Compiled race(String entrants, String... options) {
    return Pipeline.system(AGENTS + "race {" + entrants + "};", options);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O0", "--no-direct-calls", "--emit=java"})
  void theFirstToFinishAnswersAndAloneIsCounted(String level) {
    Outcome outcome =
        race(
                "endless: 9 = r where Spin(r) ~ N{0}; failing = r where Fail(r) ~ N{0};"
                    + " circular = r where Hoard(r, w) ~ w;"
                    + " slow = r where Down(r) ~ N{1000000};",
                level)
            .run("--stats");
    assertEquals("Done\n", outcome.text());
    assertEquals(
        "interactions: 1000001\nDown >< N: 1000001\nsteps: 1000001\nbookkeeping: 0\nanswered by: slow\n",
        outcome.err().replaceFirst("seconds: .*\n", ""));
  }

  @Test
  void theLimitIsForEachNetAndSpansRaces() {
    String race = "race { a = r where Spin(r) ~ N{0}; b = r where Down(r) ~ N{99}; };";
    Compiled twice = Pipeline.system(AGENTS + race + "run N{7};" + race);
    assertEquals(List.of("Done", "N{7}", "Done"), twice.run("--limit", "200").lines());
    Outcome stopped = twice.run("--limit", "199", "--stats");
    assertEquals(3, stopped.status());
    assertEquals("Done\nN{7}\n", stopped.out());
    assertEquals(199, stopped.statistic("interactions"));
  }

  @Test
  void whenAllDropOutALimitIsReportedBeforeAFailure() {
    String failing = "a = r where Fail(r) ~ N{1}; b = r where Fail(r) ~ N{2};";
    assertEquals(new Outcome(4, "", "error: gave up at 1\n"), race(failing).run());
    Compiled endless = race(failing + " c = r where Spin(r) ~ N{0};");
    assertEquals(3, endless.run("--limit", "10").status());
    assertEquals(3, endless.run("--timeout", "0.05").status());
  }

  @ParameterizedTest
  @ValueSource(strings = {"hoard = %s; count = %s;", "count = %2$s; hoard = %1$s;"})
  void aNetThatFillsTheMemoryDoesNotStopAnother(String order)
      throws IOException, InterruptedException {
    Compiled compiled =
        race(order.formatted("r where Hoard(r, Done) ~ N{0}", "r where Down(r) ~ N{300000000}"));
    assertEquals(new Outcome(0, "Done\n", ""), compiled.runInHeap(16));
  }

  @Test
  void aRivalThatWasDiscardedStartsAgainWithNoBound() throws IOException, InterruptedException {
    Compiled compiled =
        Pipeline.system(
            AGENTS
                + "agent Pile(r, kept); agent Drop(r);"
                + "rule Pile(r, kept) >< N{n} | n == 0 => Drop(r) ~ kept | else => Pile(r, Cell(kept)) ~ N{n - 1};"
                + "rule Drop(r) >< Cell(rest) => Drop(r) ~ rest; rule Drop(r) >< Done => r ~ Done;"
                + "race { spin: 20 = r where Spin(r) ~ N{0}; pile = r where Pile(r, Done) ~ N{1000000}; };");
    assertEquals(new Outcome(0, "Done\n", ""), compiled.runInHeap(64, "--limit", "1000000000"));
  }

  @Test
  void headwayDoesNotStarveARival() {
    Compiled compiled =
        Pipeline.system(
            AGENTS
                + "agent Boast(r); rule Boast(r) >< N{n} | headway(1) => Boast(r) ~ N{n + 1};"
                + "race { boast = r where Boast(r) ~ N{0}; count = r where Down(r) ~ N{100000}; };");
    assertEquals(List.of("Done"), compiled.results());
  }

  @Test
  void theNewWordsAreStillNames() {
    String system = "agent race(counts); form warn; agent T{t: tree}; run race(T{warn});";
    assertEquals(List.of("race(T{warn})"), Pipeline.system(system).results());
  }

  @Test
  void aRaceReadsBackAsItself() {
    String text =
        Pipeline.inc(
                "inet 1;" + AGENTS + "race { `a b`: 3 = Done; c = Done; }; end", "--emit", "inet")
            .text();
    assertTrue(text.contains("race {\n  `a b`: 3 = Done;\n  c = Done;\n};"), text);
    assertEquals(text, Pipeline.inc(text, "--emit", "inet").text());
  }

  static Stream<Mistake> mistakes() {
    return Mistake.all(
        "inet 1; agent A;",
        """
        race { a = A; §a = A; }; end      ==> the name 'a' is given twice
        race { a: §0 = A; }; end          ==> a weight is from 1 to 999
        race { a = §x; }; end             ==> wire 'x' has only one end
        §rase { a = A; }; end             ==> unexpected 'rase'; expected 'race'
        rule A >< A §count a => ; end     ==> unexpected 'count'; expected 'counts'
        """);
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void mistakesAreLocated(Mistake mistake) {
    mistake.assertIsRefusedAs("inet");
  }
}
