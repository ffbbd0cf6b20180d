package inetc.maven;

import static java.util.Objects.requireNonNullElse;

import inetc.api.Inetc;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A class to generate. {@code packageName} may be empty. */
record Target(Path program, String packageName, String className, Choices choices) {
  /** The options of the generator. */
  record Choices(
      Inetc.Encoding encoding,
      Inetc.Strategy strategy,
      boolean optimise,
      boolean eta,
      boolean whnf,
      boolean lines,
      boolean prelude,
      boolean fair,
      boolean weak,
      Map<String, Long> constants) {
    static final Choices DEFAULT =
        new Choices(
            Inetc.Encoding.AUTO,
            Inetc.Strategy.PARALLEL,
            true,
            false,
            false,
            false,
            true,
            false,
            false,
            Map.of());

    /** Throws {@link IllegalArgumentException} for a value that an option cannot have. */
    Choices with(ProgramOptions own) {
      if (own.weak && Boolean.TRUE.equals(own.fair)) {
        throw new IllegalArgumentException("fair and weak are two orders of reduction; choose one");
      }
      return new Choices(
          choice("encoding", own.encoding, encoding),
          choice("strategy", own.strategy, strategy),
          requireNonNullElse(own.optimise, optimise),
          own.eta,
          own.whnf,
          own.lines,
          own.prelude,
          !own.weak && requireNonNullElse(own.fair, fair),
          own.weak,
          constants(own.define));
    }

    /** They are sorted, since the text of the choices says whether a class is up to date. */
    private static Map<String, Long> constants(Map<String, String> written) {
      Map<String, Long> values = new TreeMap<>();
      written.forEach(
          (name, value) -> {
            try {
              values.put(name, Long.valueOf(value));
            } catch (NumberFormatException e) {
              throw new IllegalArgumentException(
                  "the constant %s needs a 64-bit integer, not '%s'".formatted(name, value), e);
            }
          });
      return values;
    }

    private static <E extends Enum<E>> E choice(String option, @Nullable String name, E absent) {
      E[] all = absent.getDeclaringClass().getEnumConstants();
      for (E value : all) {
        if (name == null ? value == absent : value.name().equalsIgnoreCase(name)) {
          return value;
        }
      }
      throw new IllegalArgumentException(
          "the %s '%s' is none of %s"
              .formatted(option, name, Arrays.toString(all).toLowerCase(Locale.ROOT)));
    }
  }

  String qualifiedName() {
    return packageName.isEmpty() ? className : packageName + "." + className;
  }

  Path fileIn(Path output) {
    return output.resolve(qualifiedName().replace('.', '/') + ".java");
  }

  Inetc read() throws IOException {
    Inetc read = Inetc.read(program);
    choices.constants().forEach(read::define);
    return read.fair(choices.fair())
        .weak(choices.weak())
        .encoding(choices.encoding())
        .strategy(choices.strategy())
        .level(choices.optimise() ? Inetc.Level.FULL : Inetc.Level.DIRECT)
        .eta(choices.eta())
        .weakHead(choices.whnf())
        .lines(choices.lines())
        .prelude(choices.prelude());
  }
}
