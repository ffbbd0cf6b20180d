package inetc.cli;

import inetc.api.Inetc;
import inetc.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Where a command reads from: a file, or standard input if there is none or it is {@code -}. */
record Input(@Nullable Path file) {
  Source read(Streams streams) {
    boolean standard = file == null || file.toString().equals("-");
    String name = standard ? Source.STANDARD_INPUT : String.valueOf(file);
    try {
      return Source.decode(
          name, file == null || standard ? streams.in().readAllBytes() : Files.readAllBytes(file));
    } catch (IOException e) {
      throw CommandException.cannot("read " + name, e);
    }
  }

  /** The language whose name is the file's extension, in either case. */
  <L extends Enum<L>> L language(Class<L> languages, L otherwise) {
    return Arrays.stream(languages.getEnumConstants())
        .filter(language -> language.name().equalsIgnoreCase(extension()))
        .findAny()
        .orElse(otherwise);
  }

  String extension() {
    return Inetc.extensionOf(String.valueOf(file));
  }
}
