package inetc.generated.release;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inetc.generated.harness.Pipeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/**
 * The public API against released/api.txt. {@code -Dgolden.update} adds what is new to that file,
 * and never takes a line out.
 */
class ApiTest {
  private static final Path LISTING = Path.of("released/api.txt");

  @Test
  void nothingIsLostAndNothingIsAddedUnseen() throws IOException, ReflectiveOperationException {
    Set<String> present = ApiListing.of(Pipeline.ROOT);
    Set<String> listed = new TreeSet<>(Files.readAllLines(LISTING));
    if (System.getProperty("golden.update") != null && listed.addAll(present)) {
      Files.write(LISTING, listed);
    }
    assertEquals(
        List.of(), listed.stream().filter(line -> !present.contains(line)).toList(), "lost");
    assertEquals(
        List.of(), present.stream().filter(line -> !listed.contains(line)).toList(), "not listed");
  }
}
