package inetc.generated;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The commands as users type them: real processes, real javac, in another folder. */
@DisabledOnOs(OS.WINDOWS)
class LaunchersTest {
  private static final List<String> COMMANDS = List.of("mlc", "inc");

  @TempDir Path temporary;

  /** Runs a script in a folder with a space in its name, with links to the commands on the path. */
  private Outcome shell(String script) throws IOException, InterruptedException {
    Path folder = Files.createDirectory(temporary.resolve("a folder"));
    for (String command : COMMANDS) {
      Files.createSymbolicLink(folder.resolve(command), Pipeline.ROOT.resolve("bin/" + command));
    }
    Path out = temporary.resolve("out");
    Path err = temporary.resolve("err");
    ProcessBuilder builder =
        new ProcessBuilder(
                "sh", "-e", Files.writeString(temporary.resolve("sh"), script).toString())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("PATH", folder + ":" + System.getenv("PATH"));
    builder.environment().put("ROOT", Pipeline.ROOT.toString());
    Process process = builder.start();
    if (!process.waitFor(4, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().waitFor();
    }
    for (String command : COMMANDS) {
      Files.delete(folder.resolve(command));
    }
    return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  @Test
  void theMainJobInTheCLocale() throws Exception {
    String script =
        """
        export LC_ALL=C
        echo 'twice = λf x. f (f x); twice é y' > term.lam
        mlc term.lam | inc -o Net.java
        javac -cp "$(inc --classpath)" Net.java && java -cp "$(inc --classpath):." Net
        mlc -e 'λx. 2 é x' | inc --run
        """;
    assertEquals("é (é y)\n\\v1.é (é v1)\n", shell(script).text());
  }

  @Test
  void versionsAndTheRuntimeJar() throws Exception {
    String[] lines = shell("mlc --version; inc -V; inc --classpath").text().split("\n", -1);
    assertTrue(lines[0].matches("mlc \\(inetc\\) \\d+\\.\\d+\\.\\d+"), lines[0]);
    assertEquals(lines[0].replace("mlc", "inc"), lines[1]);
    assertTrue(Files.size(Path.of(lines[2])) < 60_000);
  }

  @Test
  void memory() throws Exception {
    String script =
        """
        run() { inc -o Net.java; javac -cp "$runtime" Net.java; java -Xmx24m -cp "$runtime:." Net "$@"; }
        runtime=$(inc --classpath)
        run < "$ROOT/benchmarks/programs/fib.inet"
        run < "$ROOT/benchmarks/programs/stream.inet"
        # Garbage piles up here if an Erase at one output waits for what follows another.
        mlc "$ROOT/benchmarks/programs/insertion-sort.lam" | run
        mlc -e '(x: x x) (x: x x)' | run --limit 30000000 || echo $?
        mlc -e '(x: x x x) (x: x x x)' | run --timeout 60 || echo $?
        """;
    Outcome outcome = shell(script);
    assertEquals("63245986\n5000000050000000\n\\v1.\\v2.v1\n3\n3\n", outcome.text());
    assertTrue(
        outcome
            .err()
            .endsWith("30000000 interactions\nerror: out of memory; java -Xmx sets the limit\n"),
        outcome.err());
  }
}
