package inetc.api;

import inetc.source.Source;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The languages that {@code mlc} reads. */
public enum ProgramLanguage {
  LAM,
  BNL,
  BLR,
  FUN,
  RHO;

  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The one whose extension the name has, in either case. */
  public static Optional<ProgramLanguage> ofFile(String name) {
    return Arrays.stream(values())
        .filter(language -> language.extension().equals(Source.extensionOf(name)))
        .findAny();
  }
}
