package inetc.benchmarks;

import inetc.cli.IncCommand;
import inetc.cli.MlcCommand;
import inetc.cli.Streams;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;

/**
 * One side of a comparison, ready to be timed.
 *
 * @param folder holds its classes and its output
 * @param subject the argument for {@link TimedRun}
 */
record Contender(Path folder, String subject) {
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final int TIMEOUT_SECONDS = 180;

  /** What one run took and printed. */
  record Run(double seconds, String result) {}

  static Contender closureEvaluator(Path program, Path folder) throws IOException {
    return new Contender(Files.createDirectories(folder), program.toString());
  }

  /** Takes a program through the commands and javac. The options are for the first command. */
  static Contender compiled(Path program, Path folder, String... options) throws IOException {
    Streams streams = new Streams(System.in, System.out, System.err);
    String java = Files.createDirectories(folder).resolve("Net.java").toString();
    List<String> args = new ArrayList<>(List.of(options));
    args.add(program.toString());
    if (!program.toString().endsWith(".inet")) {
      String system = folder.resolve("net.inet").toString();
      args.addAll(List.of("-o", system));
      expectSuccess("mlc", MlcCommand.run(args.toArray(String[]::new), streams));
      args = new ArrayList<>(List.of(system));
    }
    args.addAll(List.of("-o", java));
    expectSuccess("inc", IncCommand.run(args.toArray(String[]::new), streams));
    ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
    expectSuccess("javac", javac.run(System.out, System.err, "-cp", CLASS_PATH, java));
    return new Contender(folder, "Net");
  }

  Run run(List<String> jvmOptions) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(jvmOptions);
    command.addAll(
        List.of(
            "-cp", CLASS_PATH + File.pathSeparator + folder, TimedRun.class.getName(), subject));
    Path output = folder.resolve("output");
    Process process =
        new ProcessBuilder(command).inheritIO().redirectOutput(output.toFile()).start();
    if (!process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
      process.destroyForcibly();
      throw new IOException(folder + " took more than " + TIMEOUT_SECONDS + " seconds");
    }
    expectSuccess(folder.toString(), process.exitValue());
    // The JVM's own warnings may come first.
    List<String> lines = Files.readAllLines(output);
    return new Run(Double.parseDouble(lines.get(lines.size() - 2)), lines.get(lines.size() - 1));
  }

  private static void expectSuccess(String what, int status) throws IOException {
    if (status != 0) {
      throw new IOException(what + " ended with status " + status);
    }
  }
}
