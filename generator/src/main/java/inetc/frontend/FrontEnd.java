package inetc.frontend;

import inetc.source.Diagnostic;
import inetc.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;

/** All that {@code mlc} knows of a source language. */
public interface FrontEnd {
  /** Throws {@link UsageException} unless it can do what the options ask. */
  void check(Options options);

  /** Whether it reads an option that not every language does. */
  boolean takes(Option<?> option);

  /** The text of a file. */
  default Source read(String name, InputStream in) throws IOException {
    return Source.read(name, in);
  }

  /** The {@code .inet} text of a program, or the stage that {@link Option#EMIT} names. */
  String translate(Source source, Options options, Consumer<Diagnostic> warnings);
}
