package inetc.cli;

import inetc.source.Source;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where a command reads from: a file, or standard input if there is none or it is {@code -}. */
record Input(@Nullable Path file) {
  Input {
    file = file != null && file.toString().equals("-") ? null : file;
  }

  String name() {
    return file == null ? Source.STANDARD_INPUT : file.toString();
  }

  Source read(Streams streams) {
    try {
      return file == null ? Source.read(name(), streams.in()) : Source.read(file);
    } catch (IOException e) {
      throw CommandException.cannot("read " + name(), e);
    }
  }
}
