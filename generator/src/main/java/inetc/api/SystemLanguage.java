package inetc.api;

import inetc.check.Checker;
import inetc.inet.InetReader;
import inetc.inpla.InplaReader;
import inetc.source.Diagnostic;
import inetc.source.Source;
import inetc.stack.StackReader;
import inetc.system.InteractionSystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The languages that {@code inc} reads. */
public enum SystemLanguage {
  INET("inet"),
  STACK("stack"),
  INPLA("in");

  private final String extension;

  SystemLanguage(String extension) {
    this.extension = extension;
  }

  public String extension() {
    return extension;
  }

  /** The one whose extension the name has, in either case. */
  public static Optional<SystemLanguage> ofFile(String name) {
    return Arrays.stream(values())
        .filter(language -> language.extension.equals(Source.extensionOf(name)))
        .findAny();
  }

  /** Reads and checks a system, and reports its warnings. */
  public InteractionSystem read(Source source, Consumer<Diagnostic> listener) {
    if (source.text().isBlank()) {
      throw source.start().reject("inc got no input; in a pipe, the command before it has failed");
    }
    List<Diagnostic> warnings = new ArrayList<>();
    InteractionSystem system =
        switch (this) {
          case INET -> InetReader.read(source);
          case STACK -> StackReader.read(source);
          case INPLA -> InplaReader.read(source, warnings::add);
        };
    warnings.addAll(Checker.check(system));
    warnings.forEach(listener);
    return system;
  }
}
