package inetc.generated.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Compiled;
import inetc.generated.harness.Examples;
import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import inetc.generated.harness.Samples;
import inetc.generated.oracle.DirectNet;
import inetc.generated.oracle.RandomSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fair and weak reduction. */
class OrdersTest {
  /** Each way of never ending: loops with and without a list, mutual calls, and a growing tree. */
  private static final String ENDLESS =
      """
      agent Go; agent Number{n: int}; agent Cell{n: int}(tail); agent Fork(a, b); agent Drop;
      agent Spin(r); agent Swap(r, x); agent Ping(r); agent Pong(r); agent From(r); agent Grow(r);
      agent Odd(r); agent Even(r);
      rule Spin(r) >< Go => Spin(r) ~ Go;
      rule Swap(r, x) >< Go => Swap(r, Go) ~ x;
      rule Ping(r) >< Go => Pong(r) ~ Go;
      rule Pong(r) >< Go => Ping(r) ~ Go;
      rule From(r) >< Number{n} => r ~ Cell{n}(w), From(w) ~ Number{n + 1};
      rule Odd(r) >< Go => r ~ Cell{1}(w), Even(w) ~ Go;
      rule Even(r) >< Go => r ~ Cell{2}(w), Odd(w) ~ Go;
      rule Grow(r) >< Go => r ~ Fork(a, b), Grow(a) ~ Go, Grow(b) ~ Go;
      rule Drop >< any(x...) => Drop ~ x...;
      """;

  private static final List<String> NEVER =
      List.of(
          "Spin(@) ~ Go",
          "Swap(@, Go) ~ Go",
          "Ping(@) ~ Go",
          "From(@) ~ Number{0}",
          "Odd(@) ~ Go",
          "Grow(@) ~ Go");

  private static final String FIB =
      """
      agent Fib(r); agent Add(r, y); agent Plus{x: int}(r); agent First(r, other);
      rule Fib(r) >< Number{n}
        | n < 2 => r ~ Number{n}
        | else => Fib(a) ~ Number{n - 1}, Fib(b) ~ Number{n - 2}, Add(r, a) ~ b;
      rule Add(r, y) >< Number{x} => Plus{x}(r) ~ y;
      rule Plus{x}(r) >< Number{y} => r ~ Number{x + y};
      rule First(r, other) >< Number{n} => r ~ Number{n}, Drop ~ other;
      print Number{n} = n;
      """;

  /** Graph rewriting gives the results. Beside each net runs a part that never ends. */
  @ParameterizedTest
  @CsvSource({"--fair, 1", "--fair, 3", "--weak, 1"})
  void randomNetsGiveTheirNormalForms(String order, int threads) {
    for (int seed = 0; seed < 2 * Samples.BATCHES; seed++) {
      RandomSystem system = new RandomSystem(new Random(100L * threads + seed));
      StringBuilder branches = new StringBuilder();
      StringBuilder runs = new StringBuilder();
      List<String> expected = new ArrayList<>();
      for (int attempt = 0; attempt < 5000 && expected.size() < 24; attempt++) {
        RandomSystem.Wiring net = system.newNet();
        Optional<DirectNet.Result> result = DirectNet.run(system, net);
        if (result.isPresent()
            && result.get().text().isPresent()
            && (result.get().interactions() > 3 || attempt > 2500)) {
          int run = expected.size();
          expected.add(result.get().text().get());
          branches.append(
              " | run_ == " + run + " => " + RandomSystem.equations(net, 1, "0") + "\n");
          // The first turns end at about these depths.
          runs.append(
              "run r where Down{%d}(r) ~ Number{%d}, %s;\n"
                  .formatted(run, 54 + run, NEVER.get(run % NEVER.size()).replace("@", "Drop")));
        }
      }
      String text =
          system.declarations()
              + ENDLESS
              + "agent Down{run_: int}(result);"
              + "rule Down{run_}(p0) >< Number{n} | n > 0 => Down{run_}(p0) ~ Number{n - 1}\n"
              + branches
              + ";"
              + runs;
      assertEquals(
          expected, Pipeline.system(text, order).run("--threads", "" + threads).lines(), text);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"parallel-or", "merge"})
  void theExamples(String name) throws IOException {
    Path program = Examples.FOLDER.resolve("inet/fair/" + name + ".inet");
    for (String[] options : new String[][] {{"--fair"}, {"--fair", "--no-direct-calls"}}) {
      Compiled compiled = Pipeline.compile(Files.readString(program), options);
      assertEquals(Examples.expected(program), compiled.run().text());
      assertEquals(Examples.expected(program), compiled.run("--threads", "4").text());
    }
  }

  @Test
  void whatIsHeldForLaterDoesNotFillTheHeap() throws IOException, InterruptedException {
    StringBuilder text = new StringBuilder(ENDLESS + FIB);
    for (String never : NEVER) {
      text.append(
          "run r where %s, Fib(n) ~ Number{30}, First(r, held) ~ n;"
              .formatted(never.replace("@", "held")));
    }
    // A consumer that is far slower than its two streams.
    text.append(
        """
        agent Zip{left: int, sum: int}(r, other); agent Wait{left: int, sum: int}(r, xs, ys);
        rule Zip{k, s}(r, ys) >< Cell{x}(xs)
          | k == 0 => r ~ Number{s}, Drop ~ xs, Drop ~ ys
          | else => Fib(Wait{k - 1, s + x}(r, xs, ys)) ~ Number{8};
        rule Wait{k, s}(r, xs, ys) >< Number{n} => Zip{k, s}(r, xs) ~ ys;
        run r where From(xs) ~ Number{0}, Odd(ys) ~ Go, Zip{40000, 0}(r, ys) ~ xs;
        """);
    List<String> expected = new ArrayList<>(Collections.nCopies(NEVER.size(), "832040"));
    expected.add(String.valueOf(20_000L * 19_999 / 2 + 30_000));
    Compiled compiled = Pipeline.system(text.toString(), "--fair");
    assertEquals(expected, compiled.runInHeap(32).lines());
    assertEquals(expected, compiled.runInHeap(32, "--threads", "2").lines());
  }

  /** Counts are what shows it: an endless rival may take a few times the work, and no more. */
  @Test
  void aLongComputationGetsItsShareBesideAnEndlessOne() throws IOException, InterruptedException {
    String text =
        ENDLESS
            + FIB
            + """
            amb Merge(other, r); agent Late(r); agent Find(r); agent Right{n: int}(r);
            rule Merge(o, r) >< Cell{x}(t) => r ~ Cell{x}(w), Merge(t, w) ~ o;
            rule Late(r) >< Number{n} => r ~ Cell{-n}(w), Spin(w) ~ Go;
            rule Find(r) >< Cell{x}(t) | x < 0 => r ~ Number{x}, Drop ~ t | else => Find(r) ~ t;
            rule Right{n}(r) >< Fork(a, b)
              | n == 0 => r ~ Go, Drop ~ a, Drop ~ b
              | else => Right{n - 1}(r) ~ b, Drop ~ a;
            run r where Fib(a) ~ Number{28}, Spin(b) ~ Go, Amb(b, First(r, rest), rest) ~ a;
            run r where From(a) ~ Number{0}, Fib(Late(b)) ~ Number{28}, Merge(a, Find(r)) ~ b;
            run r where Grow(t) ~ Go, Right{200}(r) ~ t;
            """;
    // Each Fib takes two million interactions.
    assertEquals(
        List.of("317811", "-317811", "Go"),
        Pipeline.system(text, "--fair").runInHeap(32, "--limit", "30000000").lines());
  }

  @Test
  void aPairThatIsNotNeededHasItsTurnsToo() {
    String system =
        ENDLESS
            + """
            agent Fuse;
            rule Fuse >< Number{n} | n == 0 => fail "reached" | else => Fuse ~ Number{n - 1};
            run r where Grow(Drop) ~ Go, Spin(r) ~ Go, Fuse ~ Number{300}, Ping(Drop) ~ Go;
            """;
    assertEquals(new Outcome(4, "", "error: reached\n"), Pipeline.system(system, "--fair").run());
  }

  @Test
  void limitsAndCirclesStillEndARun() {
    Outcome endless =
        Pipeline.system(ENDLESS + "run r where Spin(r) ~ Go;", "--fair")
            .run("--limit", "100000", "--stats");
    assertEquals(3, endless.status());
    assertEquals(100_000, endless.statistic("interactions"));
    String circle = ENDLESS + "run r where Swap(r, x) ~ y, Spin(y) ~ x, Ping(Drop) ~ Go;";
    assertEquals(
        "error: vicious circle: the result depends on agents that are waiting for each other: Spin, Swap\n",
        Pipeline.system(circle, "--fair").run().err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--fair", "--weak"})
  void whatMlcMakesAndItsExports(String order) {
    String program =
        """
        data S = More(Int, S);
        from = fn n. More(n, from (n + 1));
        first = fn x y. x;
        nth = fn n s. case s of (More(x, rest) ~> if n == 0 then x else nth (n - 1) rest);
        fn n. first (nth n (from 5)) (from 0)
        """;
    Compiled fun = Pipeline.compile(Pipeline.mlc(program, "--lang", "fun").text(), order);
    assertEquals("105\n", fun.run("100").text());
    Compiled lambda = Pipeline.compile(Pipeline.mlc("K (^ 2 2) ((x: x x) (x: x x))").text(), order);
    assertEquals("v1, v2: v1 (v1 (v1 (v1 v2)))\n", lambda.run().text());
  }

  /** Inpla prints the same under -w. */
  @Test
  void aProcessNetworkGivesWhatIsAskedOfIt() {
    String program =
        """
        both(a, b) >< (int n):ns => a ~ n:p, b ~ n:q, both(p, q) ~ ns;
        next(r) >< (int n):ns => r ~ (n + 1):w, next(w) ~ ns;
        both(r, back) ~ out, next(out) ~ 0:back;
        r; a:b ~ r; a b; c:d:e ~ b; c d e;
        """;
    assertEquals(
        List.of("[1,<a1>...", "1 [2,<b1>...", "2 3 [4,<c1>..."),
        Pipeline.compile(program, "--lang", "inpla", "--weak").results());
  }

  @Test
  void otherProgramsCarryNothingOfIt() {
    String system = "inet 1;" + ENDLESS + "run r where From(r) ~ Number{0}; end";
    assertTrue(Pipeline.inc(system, "--fair").text().contains("m.yields()"));
    assertFalse(Pipeline.inc(system).text().matches("(?s).*(yields|Agenda).*"));
    assertEquals(2, Pipeline.inc(system, "--fair", "--weak").status());
  }

  @Test
  void aStandaloneClassHasItsAgenda() {
    String system = "inet 1;" + ENDLESS + "run Go where Spin(Drop) ~ Go; end";
    Outcome outcome = Pipeline.inc(system, "--fair", "--standalone", "--run");
    assertEquals("Go\n", outcome.text());
    assertTrue(
        Pipeline.inc(system, "--fair", "--standalone").text().contains("abstract class Agenda"));
  }
}
