package inetc.pipeline;

import inetc.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A language that one of the commands reads. */
public sealed interface InputLanguage permits SourceLanguage, NetLanguage {
  String extension();

  /** The text of a file in this language. */
  default Source read(String name, InputStream in) throws IOException {
    return Source.read(name, in);
  }

  /** The same, in the language that its extension names, if any. */
  static Source read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return ofFile(file.toString(), InputLanguage.class)
          .orElse(SourceLanguage.LAM)
          .read(file.toString(), in);
    }
  }

  static List<InputLanguage> all() {
    return Stream.<InputLanguage>concat(
            Stream.of(SourceLanguage.values()), Stream.of(NetLanguage.values()))
        .toList();
  }

  /** The language of this kind whose extension the name has, in either case. */
  static <L extends InputLanguage> Optional<L> ofFile(String name, Class<L> kind) {
    return all().stream()
        .filter(language -> language.extension().equals(Source.extensionOf(name)))
        .filter(kind::isInstance)
        .map(kind::cast)
        .findAny();
  }
}
