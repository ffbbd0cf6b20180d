package inetc.generated.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import inetc.generated.harness.Shell;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What goes wrong around the commands loses nothing. */
@EnabledOnOs(OS.LINUX)
class FaultsTest {
  @TempDir Path temporary;

  /** A limit on the size of files fails a write part of the way, as a full disk does. */
  @Test
  void aFullDisk() throws Exception {
    String script =
        """
        mlc -e '^ 2 3' -o a.inet
        mkdir out; echo old > out/Net.java
        (ulimit -f 8; inc a.inet -o out/Net.java) || echo $?
        ls -A out; cat out/Net.java
        mlc -e a > /dev/full || echo $?
        """;
    assertEquals(
        new Outcome(
            0,
            "1\nNet.java\nold\n1\n",
            """
            inc: error: cannot write out/Net.java: File too large
            mlc: error: cannot write to standard output: No space left on device
            """),
        Shell.run("export LC_ALL=C\n" + script, temporary));
  }

  /** The old file is never written to, so a kill at any moment finds it whole or replaced. */
  @Test
  void anOutputIsReplacedInOneStep() throws Exception {
    Path output = Files.writeString(temporary.resolve("a.inet"), "old");
    Path sameFile = Files.createLink(temporary.resolve("link"), output);
    Pipeline.mlc("a", "-o", output.toString()).text();
    assertEquals("old", Files.readString(sameFile));
    assertEquals(Pipeline.mlc("a").text(), Files.readString(output));
  }

  /** Not even root can make a file there. */
  @Test
  void anUnwritableFolder() {
    Outcome outcome = Pipeline.mlc("a", "-o", "/proc/self/comm");
    assertEquals(1, outcome.status());
    assertTrue(outcome.err().startsWith("mlc: error: cannot write /proc/self/comm: "));
  }

  @Test
  void theCommandsRunOutOfMemory() throws Exception {
    String script =
        """
        seq 200000 | sed 's/^/a/' > long.lam
        mlc --encoding need -e a -o a.inet
        echo old > out.inet
        JAVA_OPTS=-Xmx8m mlc long.lam -o out.inet || echo $?
        JAVA_OPTS=-Xmx4m inc a.inet --run || echo $?
        cat out.inet
        """;
    String advice = ": error: out of memory; JAVA_OPTS=-Xmx sets the limit\n";
    assertEquals(
        new Outcome(0, "3\n3\nold\n", "mlc" + advice + "inc" + advice),
        Shell.run(script, temporary));
  }

  @Test
  void aSystemThatIsCutOffAnywhereIsRefused() {
    String system = Pipeline.mlc("(ending: ending ending) a\nb", "--lines").text().strip();
    for (int length = 0;
        length < system.length();
        length += system.length() - length > 400 ? 37 : 1) {
      assertEquals(
          1, Pipeline.inc(system.substring(0, length), "--check").status(), "at " + length);
    }
    assertEquals(new Outcome(0, "", ""), Pipeline.inc(system, "--check"));
    String cutInAName = "inet 1; agent A{ending: int}; print A{ending} = end";
    assertTrue(Pipeline.inc(cutInAName).err().contains("the system is cut off here"));
  }
}
