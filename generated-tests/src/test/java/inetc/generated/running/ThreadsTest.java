package inetc.generated.running;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import inetc.generated.harness.Compiled;
import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import inetc.runtime.Limits;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What ends a reduction ends it on every thread, and an Amb fires once. */
class ThreadsTest {
  private static final String TREE =
      """
      agent Int{value: int}; agent Tree{leaf: int}(r); agent Add(r, b); agent To{a: int}(r);
      rule Add(r, b) >< Int{a} => To{a}(r) ~ b;
      rule To{a}(r) >< Int{b} => r ~ Int{a + b};
      print Int{n} = n;
      """;

  /** Leaves are numbered from 2^depth, and {@code leaf} connects {@code r}. */
  private static Compiled tree(int depth, String leaf) {
    return Pipeline.system(
        TREE
            + """
            rule Tree{k}(r) >< Int{n}
              | n == 0 => %s
              | else => Tree{2 * k}(a) ~ Int{n - 1}, Tree{2 * k + 1}(b) ~ Int{n - 1}, Add(r, b) ~ a;
            run r where Tree{1}(r) ~ Int{%d};
            """
                .formatted(leaf, depth));
  }

  private static final Compiled ENDLESS = tree(60, "r ~ Int{0}");

  private static long helpers() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().equals("inetc-reducer"))
        .count();
  }

  @AfterEach
  void noThreadIsLeft() {
    assertEquals(0, helpers());
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "8"})
  void theLimitIsExact(String threads) {
    Compiled tree = tree(19, "r ~ Int{1}");
    long all = 4 * (1L << 19) - 3;
    assertEquals("524288\n", tree.run("--threads", threads, "--limit", "" + all).text());
    assertEquals(3, tree.run("--threads", threads, "--limit", "" + (all - 1)).status());
    Outcome stopped = ENDLESS.run("--threads", threads, "--limit", "1234567", "--stats");
    assertEquals(1234567, stopped.statistic("interactions"));
  }

  @Test
  void theTimeout() {
    assertEquals(
        new Outcome(3, "", "error: stopped at the time limit of 0.2 seconds\n"),
        ENDLESS.run("--threads", "8", "--timeout", "0.2"));
  }

  /** One thread never gets past the loop, which has to give way for a second to start. */
  @Test
  void aFailureOnAnotherThread() {
    Compiled failing =
        Pipeline.system(
            TREE
                + """
                agent Spin(r); agent Invert(r); agent Both(a, b);
                rule Spin(r) >< Int{n} => Spin(r) ~ Int{n + 1};
                rule Invert(r) >< Int{n} => r ~ Int{1 / n};
                run Both(a, b) where Spin(a) ~ Int{0}, Invert(b) ~ Int{0};
                """);
    assertEquals(3, failing.run("--limit", "1000000").status());
    assertEquals(
        new Outcome(4, "", "error: division by zero\n"),
        failing.run("--threads", "2", "--timeout", "20"));
  }

  @Test
  void interruptingTheCaller() throws InterruptedException {
    Limits limits = Limits.none().withThreads(4).withTimeout(Duration.ofSeconds(60));
    FutureTask<List<String>> task = new FutureTask<>(() -> ENDLESS.program().evaluate(limits));
    Thread caller = new Thread(task);
    caller.start();
    while (helpers() < 3 && caller.isAlive()) {
      Thread.sleep(1);
    }
    caller.interrupt();
    Throwable cause = assertThrows(ExecutionException.class, task::get).getCause();
    assertInstanceOf(CancellationException.class, cause);
  }

  /**
   * Each pair of Ambs is met from both sides, by the results of subtrees that threads share out.
   */
  @ParameterizedTest
  @ValueSource(strings = {"2", "8"})
  void eachArrivalAtAnAmbComesOutOnce(String threads) {
    Compiled races =
        Pipeline.system(
            TREE
                + """
                rule Tree{k}(r) >< Int{n}
                  | n == 0 => r ~ Int{k}
                  | else => Amb(b, x, y) ~ a, Amb(y, p, q) ~ x, Add(r, q) ~ p,
                      Tree{2 * k}(a) ~ Int{n - 1}, Tree{2 * k + 1}(b) ~ Int{n - 1};
                run r where Tree{1}(r) ~ Int{17};
                """);
    long sum = LongStream.range(1 << 17, 1 << 18).sum();
    for (int i = 0; i < 10; i++) {
      assertEquals(sum + "\n", races.run("--threads", threads).text());
    }
  }
}
