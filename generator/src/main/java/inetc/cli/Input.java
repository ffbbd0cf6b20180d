package inetc.cli;

import inetc.pipeline.InputLanguage;
import inetc.pipeline.NetLanguage;
import inetc.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where a command reads from: a file, or standard input if there is none or it is {@code -}. */
public record Input(@Nullable Path file) {
  public Input {
    file = file != null && file.toString().equals("-") ? null : file;
  }

  public String name() {
    return file == null ? Source.STANDARD_INPUT : file.toString();
  }

  Source read(Streams streams) {
    return read(streams, NetLanguage.INET);
  }

  public Source read(Streams streams, InputLanguage language) {
    try (InputStream opened = file == null ? null : Files.newInputStream(file)) {
      return language.read(name(), opened == null ? streams.in() : opened);
    } catch (IOException e) {
      throw CommandException.cannot("read " + name(), e);
    }
  }
}
