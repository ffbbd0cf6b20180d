package inetc.generated.release;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inetc.generated.harness.Examples;
import inetc.generated.harness.Pipeline;
import inetc.generated.harness.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What was stored or written with a release still works: the project's files, and the shared ones.
 */
class ReleasesTest {
  private static List<Release> releases(String where) throws IOException {
    Path parent =
        where.equals("shared") ? Shared.require("released") : Path.of("released").toAbsolutePath();
    return Release.allIn(parent).toList();
  }

  /** A system called power takes two numbers. */
  @ParameterizedTest
  @CsvSource({"own, --run", "own, -O0 --run", "shared, --run", "shared, -O0 --run"})
  void storedSystemsPrintWhatTheyDid(String where, String options) throws IOException {
    for (Release release : releases(where)) {
      for (Path system : release.systems()) {
        String arguments = Examples.stem(system).equals("power") ? " -- 2 3" : "";
        Path output = system.resolveSibling(Examples.stem(system) + ".out");
        assertEquals(
            Files.exists(output) ? Files.readString(output) : "",
            Pipeline.inc(
                    "", Pipeline.concat((options + arguments).split(" ", -1), system.toString()))
                .text(),
            system.toString());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"own", "shared"})
  void theClientRunsWithStoredClasses(String where, @TempDir Path temporary)
      throws IOException, InterruptedException {
    for (Release release : releases(where)) {
      assertEquals(
          release.clientsOutput(),
          release.runClient(release.classes(), Files.createTempDirectory(temporary, "")));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"own", "shared"})
  void theClientRunsWithNewClasses(String where, @TempDir Path temporary)
      throws IOException, InterruptedException {
    for (Release release : releases(where)) {
      Path folder = Files.createTempDirectory(temporary, "");
      List<Path> classes = new ArrayList<>();
      for (Path stored : release.classes()) {
        Path fresh = folder.resolve(stored.getFileName());
        Pipeline.inc("", release.systemOf(stored).toString(), "-o", fresh.toString()).text();
        classes.add(fresh);
      }
      assertEquals(release.clientsOutput(), release.runClient(classes, folder));
    }
  }
}
