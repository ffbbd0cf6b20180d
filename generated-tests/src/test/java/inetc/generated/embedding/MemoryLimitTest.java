package inetc.generated.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import inetc.api.Installation;
import inetc.generated.harness.Compiled;
import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** A run that outgrows its limit is stopped, in a host that a full heap would end. */
class MemoryLimitTest {
  private static final String PROGRAM =
      """
      data Tree = Leaf | Fork(Tree, Tree);
      grow n xs = if n < 0 then length xs else grow (n + 1) (n :: xs);
      deep n = if n < 0 then 0 else n + deep (n + 1) % 7;
      endless n = n :: endless (n + 1);
      wide n = if n == 0 then Leaf else Fork(wide (n - 1), wide (n - 1));
      doubled n = if n == 0 then Leaf else let t = doubled (n - 1) in Fork(t, t);
      text n s = if n < 0 then s else text (n + 1) (s ++ show n);
      churn n kept = if n == 0 then length kept else churn (n - length (range 0 1000) / 1000) kept;
      keeping n rounds = churn rounds (range 0 n);
      grow 0 []
      """;

  private static final String HOST =
      """
      import inetc.runtime.*;
      import java.util.*;
      class Host {
        public static void main(String[] args) {
          byte[][] own = new byte[400][100_000];
          Net.Calls net = Net.with(Limits.none().withMemory(16 << 20));
          Net.Calls two = Net.with(Limits.none().withMemory(16 << 20).withThreads(2));
          List<Runnable> runaways = List.of(() -> net.grow(0, List.of()), () -> net.deep(0), () -> net.endless(0),
              () -> net.wide(40), () -> two.wide(40), () -> net.doubled(40), () -> net.text(0, ""),
              () -> net.keeping(2_000_000, 1));
          for (Runnable runaway : runaways) {
            try {
              runaway.run();
            } catch (LimitException e) {
              System.out.println(e.getMessage());
            }
          }
          System.out.println(net.keeping(200_000, 5000) / 1000 + " " + own.length);
        }
      }
      """;

  @Test
  void runawaysStopAndGarbageDoesNotCount() throws IOException, InterruptedException {
    Compiled compiled = Pipeline.functional("fun", PROGRAM);
    Process host =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx96m",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                Installation.runtimeJar() + File.pathSeparator + compiled.folder(),
                Files.writeString(compiled.folder().resolve("Host.java"), HOST).toString())
            .redirectErrorStream(true)
            .start();
    assertEquals(
        "stopped at the memory limit of 16777216 bytes\n".repeat(8) + "200 400\n",
        new String(host.getInputStream().readAllBytes(), UTF_8).replace("\r", ""));
    assertEquals(0, host.waitFor());
    assertEquals(
        new Outcome(3, "", "error: stopped at the memory limit of 2097152 bytes\n"),
        compiled.run("--memory", "2m"));
    assertEquals(2, compiled.run("--memory=2x").status());
  }
}
