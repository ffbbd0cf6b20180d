package inetc.generated.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Outcome;
import inetc.generated.harness.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The commands as users type them: real processes, real javac, in another folder. */
@DisabledOnOs(OS.WINDOWS)
class LaunchersTest {
  @TempDir Path temporary;

  private Outcome shell(String script) throws IOException, InterruptedException {
    return Shell.run(script, temporary);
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
        echo ü | java -cp "$(inc --classpath):." Net --batch
        """;
    assertEquals("é (é y)\n\\v1.é (é v1)\né (é y) ü\n", shell(script).text());
  }

  /** Another JVM compiles for {@code --run}, and must not get in the way. */
  @Test
  void aRunHasItsInputItsMessagesAndItsStatus() throws Exception {
    String script =
        """
        mlc -e 'x: x x' -o twice.inet
        echo é | inc twice.inet --run -- --batch
        inc /dev/fd/3 --run -- a 3<twice.inet
        echo 'inet 1; run' | inc --run 2>errors || echo $? $(grep -c error: errors)
        inc --run --version | cut -c 1-3
        """;
    assertEquals("é é\na a\n1 1\ninc\n", shell(script).text());
  }

  /** The stand-in for java makes no archive until the command has answered. */
  @Test
  void theFirstAnswerDoesNotWaitForTheClassArchive() throws Exception {
    String script =
        """
        mkdir -p tools/bin tools/lib jdk/bin
        cp "$ROOT/bin/inc" "$ROOT/bin/launch.sh" tools/bin
        touch -t 202001010000 tools/lib/inetc-generator.jar
        cat > jdk/bin/java <<'END'
        #!/bin/sh
        for word; do case $word in -XX:SharedArchiveFile=*) archive=${word#*=} ;; esac; done
        case $* in
          *Rehearsal*) for i in $(seq 600); do [ -e "$JAVA_HOME/answered" ] || sleep 0.1; done
            [ -e "$JAVA_HOME/answered" ] ;;
          *-Xshare:dump*) echo classes > "$archive" ;;
          *) echo "with ${archive:+an archive}" ;;
        esac
        END
        chmod +x jdk/bin/java
        export JAVA_HOME="$PWD/jdk"
        tools/bin/inc | cat
        touch jdk/answered
        for i in $(seq 600); do [ -s tools/lib/*.jsa ] || sleep 0.1; done
        tools/bin/inc
        """;
    assertEquals("with \nwith an archive\n", shell(script).text());
  }

  @Test
  void versionsAndTheRuntimeJar() throws Exception {
    String[] lines = shell("mlc --version; inc -V; inc --classpath").text().split("\n", -1);
    assertTrue(lines[0].matches("mlc \\(inetc\\) \\d+\\.\\d+\\.\\d+"), lines[0]);
    assertEquals(lines[0].replace("mlc", "inc"), lines[1]);
    assertTrue(Files.size(Path.of(lines[2])) < 128 * 1024);
  }

  @Test
  void aStandaloneFileNeedsNothingElse() throws Exception {
    String script =
        """
        mlc "$ROOT/examples/maven-app/src/main/inet/demo/trees.fun" | inc --standalone --package a.b -o Trees.java
        mlc -e '^' --encoding need | inc --standalone -o Net.java
        javac -J-XX:TieredStopAtLevel=1 -Xlint:all -Werror -d classes Trees.java
        java -XX:TieredStopAtLevel=1 Net.java 2 2 f x
        mlc -e 'a b' --encoding need | inc --standalone -o Printer.java
        java -XX:TieredStopAtLevel=1 Printer.java
        """;
    assertEquals("f (f (f (f x)))\na b\n", shell(script).text());
  }

  @Test
  void aClosedPipeIsQuietAndASignalGivesStatistics() throws Exception {
    String script =
        """
        mlc -e 'n: n (u: (x: x x) (x: x x)) ok' | inc -o Net.java
        runtime=$(inc --classpath)
        javac -J-XX:TieredStopAtLevel=1 -cp "$runtime" Net.java
        yes 0 2>/dev/null | java -cp "$runtime:." Net --batch | head -n 1
        printf '0\\n1\\n' > lines
        java -cp "$runtime:." Net --batch --timeout 60 < lines > out 2> err &
        until [ -s out ]; do sleep 0.1; done
        kill $!
        wait $! 2>/dev/null || sed 's/[0-9.]*$//; 2q' err
        """;
    assertEquals(new Outcome(0, "ok\ninteractions: \nseconds: \n", ""), shell(script));
  }
}
