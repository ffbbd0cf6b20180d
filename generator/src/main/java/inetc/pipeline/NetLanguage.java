package inetc.pipeline;

import inetc.frontend.Options;
import inetc.notation.inet.InetReader;
import inetc.notation.inpla.InplaReader;
import inetc.notation.stack.StackReader;
import inetc.source.Diagnostic;
import inetc.source.Source;
import inetc.system.InteractionSystem;
import java.util.function.Consumer;

/** The languages that {@code inc} reads. */
@SuppressWarnings("ImmutableEnumChecker") // A reader has no state.
public enum NetLanguage implements InputLanguage {
  INET("inet", (source, options, warnings) -> InetReader.read(source, warnings)),
  STACK("stack", (source, options, warnings) -> StackReader.read(source, warnings)),
  INPLA(
      "in",
      (source, options, warnings) ->
          InplaReader.read(source, options.get(BoundConstants.OPTION).values(), warnings));

  interface Reader {
    InteractionSystem read(Source source, Options options, Consumer<Diagnostic> warnings);
  }

  private final String extension;
  final Reader reader;

  NetLanguage(String extension, Reader reader) {
    this.extension = extension;
    this.reader = reader;
  }

  @Override
  public String extension() {
    return extension;
  }
}
