package inetc.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A program that has been through the commands and javac, each as a process of its own.
 *
 * @param folder holds the class {@code Net}
 * @param generation the seconds of {@code mlc} and {@code inc}
 * @param javac the seconds of javac
 */
record Compiled(Path folder, double generation, double javac) {
  static final String RUNTIME = Path.of("runtime", "target", "inetc-runtime.jar").toString();

  /** The options are for the first command. */
  static Compiled of(Path program, String... options) throws IOException, InterruptedException {
    Path folder = Sources.newFolder();
    Path java = folder.resolve("Net.java");
    double generation;
    if (program.toString().endsWith(".inet") || program.toString().endsWith(".in")) {
      generation = translate("bin/inc", program, java, options);
    } else {
      Path system = folder.resolve("net.inet");
      generation = translate("bin/mlc", program, system, options);
      generation += translate("bin/inc", system, java);
    }
    Contender javac = Contender.process(Bench.tool("javac"), "-cp", RUNTIME, java.toString());
    return new Compiled(folder, generation, javac.run().seconds());
  }

  private static double translate(String command, Path from, Path to, String... options)
      throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of(command, from.toString(), "-o", to.toString()));
    words.addAll(List.of(options));
    return new Contender(words, Contender.Kind.PROCESS).run().seconds();
  }
}
