package inetc.cli;

import inetc.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where a command reads from: a file, or standard input if there is none or it is {@code -}. */
record Input(@Nullable Path file) {
  Source read(Streams streams) {
    boolean standard = file == null || file.toString().equals("-");
    String name = standard ? "<stdin>" : String.valueOf(file);
    try {
      return Source.decode(
          name, file == null || standard ? streams.in().readAllBytes() : Files.readAllBytes(file));
    } catch (IOException e) {
      throw CommandException.cannot("read " + name, e);
    }
  }

  /** Refuses a file whose extension names a language that would be misread as the default one. */
  void refuseExtensions(Set<String> unsupported) {
    String name = String.valueOf(file).toLowerCase(Locale.ROOT);
    String extension = name.substring(name.lastIndexOf('.') + 1);
    if (name.contains(".") && unsupported.contains(extension)) {
      throw CommandException.usage("this version does not read ." + extension + " files");
    }
  }
}
