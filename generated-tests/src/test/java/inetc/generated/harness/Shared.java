package inetc.generated.harness;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The folder {@code shared} beside the checkout. */
public final class Shared {
  private Shared() {}

  /** Skips the test unless this is there. */
  public static Path require(String name) {
    Path path = Pipeline.ROOT.resolveSibling("shared").resolve(name);
    assumeTrue(Files.exists(path), path + " is missing");
    return path;
  }
}
