package inetc.generated;

import static java.nio.charset.StandardCharsets.UTF_8;

import inetc.cli.IncCommand;
import inetc.cli.MlcCommand;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The commands, run in this JVM. */
final class Pipeline {
  /** The checkout. */
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  private Pipeline() {}

  static Outcome mlc(String input, String... args) {
    return Outcome.of(input.getBytes(UTF_8), streams -> MlcCommand.run(args, streams));
  }

  static Outcome inc(String input, String... args) {
    return Outcome.of(input.getBytes(UTF_8), streams -> IncCommand.run(args, streams));
  }

  static String[] concat(String[] last, String... first) {
    return Stream.concat(Stream.of(first), Stream.of(last)).toArray(String[]::new);
  }

  static Compiled compile(String system, String... incArgs) {
    return Compiled.of(inc(system, incArgs).text());
  }

  /** Compiles declarations, which lack the first and last line of a file. */
  static Compiled system(String declarations, String... incArgs) {
    return compile("inet 1;\n" + declarations + "\nend\n", incArgs);
  }

  /** A program in BNL, BLR, fun or rho. */
  static Compiled functional(String language, String program, String... mlcArgs) {
    return compile(mlc(program, concat(mlcArgs, "--lang", language)).text());
  }

  static Compiled lambda(String program, String... mlcArgs) {
    return compile(mlc(program, mlcArgs).text());
  }
}
