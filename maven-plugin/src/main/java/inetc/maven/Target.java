package inetc.maven;

import static java.util.Objects.requireNonNullElse;

import inetc.api.Inetc;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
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
      boolean prelude) {
    static final Choices DEFAULT =
        new Choices(Inetc.Encoding.AUTO, Inetc.Strategy.PARALLEL, true, false, false, false, true);

    /** Throws {@link IllegalArgumentException} for an unknown encoding or strategy. */
    Choices with(ProgramOptions own) {
      return new Choices(
          choice("encoding", own.encoding, encoding),
          choice("strategy", own.strategy, strategy),
          requireNonNullElse(own.optimise, optimise),
          own.eta,
          own.whnf,
          own.lines,
          own.prelude);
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
    return Inetc.read(program)
        .encoding(choices.encoding())
        .strategy(choices.strategy())
        .level(choices.optimise() ? Inetc.Level.FULL : Inetc.Level.DIRECT)
        .eta(choices.eta())
        .weakHead(choices.whnf())
        .lines(choices.lines())
        .prelude(choices.prelude());
  }
}
