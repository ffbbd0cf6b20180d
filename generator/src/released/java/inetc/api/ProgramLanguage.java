package inetc.api;

import inetc.pipeline.InputLanguage;
import inetc.pipeline.SourceLanguage;
import java.util.Optional;
import java.util.stream.Stream;

/** Five languages that {@code mlc} reads. New code uses {@link Inetc#EXTENSIONS}. */
public enum ProgramLanguage {
  LAM,
  BNL,
  BLR,
  FUN,
  RHO;

  public String extension() {
    return SourceLanguage.valueOf(name()).extension();
  }

  /** The one whose extension the name has, in either case. */
  public static Optional<ProgramLanguage> ofFile(String name) {
    return InputLanguage.ofFile(name, SourceLanguage.class)
        .flatMap(found -> Stream.of(values()).filter(v -> v.name().equals(found.name())).findAny());
  }
}
