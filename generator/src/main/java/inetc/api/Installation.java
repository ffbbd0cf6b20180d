package inetc.api;

import inetc.runtime.Program;
import java.net.URISyntaxException;
import java.nio.file.Path;

/** What this JVM has. Unlike {@link InMemoryCompiler}, this class loads on the smallest JRE. */
public final class Installation {
  private Installation() {}

  public static boolean hasCompiler() {
    return ModuleLayer.boot().findModule("jdk.compiler").isPresent();
  }

  /** The jar that generated code is compiled against. */
  public static Path runtimeJar() {
    try {
      return Path.of(Program.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
