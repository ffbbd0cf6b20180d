package inetc.functional;

import inetc.functional.syntax.Imports;
import inetc.source.Source;
import java.nio.file.Path;
import java.util.List;

/** What a {@code .fun} program is made from besides its own file. */
public final class ImportedFiles {
  private ImportedFiles() {}

  /** All that it imports, directly or not, even what is missing. */
  public static List<Path> of(Source source) {
    return Imports.of(source);
  }
}
