package inetc.generated.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import inetc.cli.IncCommand;
import inetc.cli.MlcCommand;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The commands, run in this JVM. */
public final class Pipeline {
  /** The checkout. */
  public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  private Pipeline() {}

  public static Outcome mlc(String input, String... args) {
    return Outcome.of(input.getBytes(UTF_8), streams -> MlcCommand.run(args, streams));
  }

  public static Outcome inc(String input, String... args) {
    return Outcome.of(input.getBytes(UTF_8), streams -> IncCommand.run(args, streams));
  }

  public static String[] concat(String[] last, String... first) {
    return Stream.concat(Stream.of(first), Stream.of(last)).toArray(String[]::new);
  }

  public static Compiled compile(String system, String... incArgs) {
    return Compiled.of(inc(system, incArgs).text());
  }

  /** Compiles declarations, which lack the first and last line of a file. */
  public static Compiled system(String declarations, String... incArgs) {
    return compile("inet 1;\n" + declarations + "\nend\n", incArgs);
  }

  /** A program in BNL, BLR, fun or rho. */
  public static Compiled functional(String language, String program, String... mlcArgs) {
    return compile(mlc(program, concat(mlcArgs, "--lang", language)).text());
  }

  public static Compiled lambda(String program, String... mlcArgs) {
    return compile(mlc(program, mlcArgs).text());
  }
}
