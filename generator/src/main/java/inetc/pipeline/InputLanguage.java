package inetc.pipeline;

import inetc.source.Source;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A language that one of the commands reads. */
public sealed interface InputLanguage permits SourceLanguage, NetLanguage {
  String extension();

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
