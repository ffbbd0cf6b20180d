package inetc.benchmarks;

import inetc.cli.IncCommand;
import inetc.cli.MlcCommand;
import inetc.cli.Streams;
import inetc.pipeline.InputLanguage;
import inetc.pipeline.NetLanguage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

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
    double generation = 0;
    double last = 0;
    for (List<String> stage : stages(program, folder, options)) {
      generation += last;
      last = new Contender(stage, Contender.Kind.PROCESS).run().seconds();
    }
    return new Compiled(folder, generation, last);
  }

  /** A source program, through the same stages in this JVM. Their times are not kept. */
  static Compiled quickly(Path program, String... options) throws IOException {
    Path folder = Sources.newFolder();
    List<String[]> arguments =
        stages(program, folder, options).stream()
            .map(stage -> stage.stream().skip(1).toArray(String[]::new))
            .toList();
    Streams streams = Streams.standard();
    if (MlcCommand.run(arguments.get(0), streams) != 0
        || IncCommand.run(arguments.get(1), streams) != 0
        || ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(System.err, System.err, arguments.get(2))
            != 0) {
      throw new IOException("cannot compile " + program);
    }
    return new Compiled(folder, Double.NaN, Double.NaN);
  }

  /** {@code mlc} if the program needs it, {@code inc} and javac, all writing into the folder. */
  static List<List<String>> stages(Path program, Path folder, String... options) {
    Path java = folder.resolve("Net.java");
    List<List<String>> stages = new ArrayList<>();
    if (InputLanguage.ofFile(program.toString(), NetLanguage.class).isPresent()) {
      stages.add(command("bin/inc", program, java, options));
    } else {
      Path system = folder.resolve("net.inet");
      stages.add(command("bin/mlc", program, system, options));
      stages.add(command("bin/inc", system, java));
    }
    stages.add(List.of(Bench.tool("javac"), "-cp", RUNTIME, java.toString()));
    return stages;
  }

  private static List<String> command(String name, Path from, Path to, String... options) {
    return Stream.concat(Stream.of(name, from.toString(), "-o", to.toString()), Stream.of(options))
        .toList();
  }
}
