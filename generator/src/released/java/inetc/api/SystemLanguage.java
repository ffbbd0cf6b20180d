package inetc.api;

import inetc.frontend.Options;
import inetc.pipeline.InputLanguage;
import inetc.pipeline.NetLanguage;
import inetc.pipeline.Pipeline;
import inetc.source.Diagnostic;
import inetc.source.Source;
import inetc.system.InteractionSystem;
import java.util.Optional;
import java.util.function.Consumer;

/** Three languages that {@code inc} reads. New code uses {@link Inetc}. */
public enum SystemLanguage {
  INET,
  STACK,
  INPLA;

  public String extension() {
    return NetLanguage.valueOf(name()).extension();
  }

  /** The one whose extension the name has, in either case. */
  public static Optional<SystemLanguage> ofFile(String name) {
    return InputLanguage.ofFile(name, NetLanguage.class).map(found -> valueOf(found.name()));
  }

  /** Reads and checks a system, and reports its warnings. */
  public InteractionSystem read(Source source, Consumer<Diagnostic> listener) {
    return new Pipeline(source, Options.NONE, listener).read(NetLanguage.valueOf(name()));
  }
}
