package inetc.generated.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Compiled;
import inetc.generated.harness.Pipeline;
import inetc.generated.harness.Shell;
import inetc.runtime.Program;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive that the build has made, unpacked outside the checkout. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveTest {
  @TempDir Path temporary;

  @Test
  void aNewUserRunsTheMainJob() throws IOException, InterruptedException {
    String script =
        """
        mkdir "../my tools"
        tar -xzf "$ROOT"/distribution/target/inetc-*.tar.gz --strip-components=1 -C "../my tools"
        mlc "../my tools/examples/lam/twice.lam" | inc -o Net.java
        javac -cp "$(inc --classpath)" Net.java
        java -cp "$(inc --classpath):." Net
        mlc -e '^ 2 2 f x' | inc --run
        JAVA_OPTS='--limit-modules java.base' lambda '^ 2 2 f y'
        cd "../my tools"
        ls bin/*.cmd share/*/*/*
        grep -c -e '--encoding' share/bash-completion/completions/mlc >/dev/null
        grep -c 'standalone' share/man/man1/inc.1
        mlc -e a | JAVA_OPTS='--limit-modules java.base,java.compiler' inc --run 2>&1 | head -n 1
        """;
    assertEquals(
        """
        g (g (g (g y)))
        f (f (f (f x)))
        f (f (f (f y)))
        bin/inc.cmd
        bin/lambda.cmd
        bin/mlc.cmd
        share/bash-completion/completions/inc
        share/bash-completion/completions/lambda
        share/bash-completion/completions/mlc
        share/man/man1/inc.1
        share/man/man1/lambda.1
        share/man/man1/mlc.1
        1
        inc: error: --run needs a JDK, and this Java has no compiler; set JAVA_HOME to one
        """,
        Shell.run("export LC_ALL=C\n" + script, temporary, temporary.resolve("my tools/bin"))
            .text());
  }

  @Test
  void aStandaloneFileHasOnlyTheClassesThatItCanReach() {
    String java = Pipeline.inc("inet 1; agent A; run A; end", "--standalone").text();
    assertEquals(
        List.of("Machine"),
        Stream.of("Machine", "OpenNet", "StepTable")
            .filter(name -> java.contains("class " + name + " "))
            .toList());
  }

  @Test
  void aClassFromANewerIncSaysWhatToDo() {
    String java =
        Pipeline.inc("inet 1; end")
            .text()
            .replace("*/ " + Program.INTERFACE_VERSION + ")", "*/ 99)");
    Throwable failure =
        assertThrows(LinkageError.class, () -> Compiled.of(java)).getCause().getCause();
    assertTrue(failure.getMessage().contains("(interface 99, not "), failure.getMessage());
    assertTrue(failure.getMessage().endsWith("or generate it again"));
  }
}
