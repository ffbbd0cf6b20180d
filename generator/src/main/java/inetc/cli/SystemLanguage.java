package inetc.cli;

import inetc.check.Checker;
import inetc.inet.InetReader;
import inetc.inpla.InplaReader;
import inetc.source.Diagnostic;
import inetc.source.Source;
import inetc.stack.StackReader;
import inetc.system.InteractionSystem;
import java.util.ArrayList;
import java.util.List;

/** The languages that {@code inc} reads. */
enum SystemLanguage {
  INET,
  STACK,
  INPLA;

  /** The language of a file, by its extension. */
  static SystemLanguage of(Input input) {
    return input.extension().equals("in") ? INPLA : input.language(SystemLanguage.class, INET);
  }

  /** Reads and checks a system, and reports its warnings. */
  InteractionSystem read(Source source, Streams streams) {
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
    warnings.forEach(warning -> streams.report(warning.render()));
    return system;
  }
}
