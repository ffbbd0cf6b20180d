package inetc.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A loop of calls from Java, beside the same loop in the program, and all in plain Java. */
record CallsSuite(Bench bench) {
  private static final Path FOLDER = Path.of("benchmarks", "programs", "calls");
  private static final double TARGET = 3;

  void run() throws IOException, InterruptedException {
    Compiled program = Compiled.of(FOLDER.resolve("inserts.fun"));
    String folder = program.folder().toString();
    String classes = Compiled.RUNTIME + File.pathSeparator + folder;
    String caller = FOLDER.resolve("Inserts.java").toString();
    Contender.process(Bench.tool("javac"), "-cp", classes, "-d", folder, caller).run();
    double[] seconds =
        bench.agreeing(bench.process(program, 1), caller(classes, "net"), caller(classes, "java"));
    Table.begin(
        "Calls from Java, whole process",
        "program",
        "loop in .fun, s",
        "loop in Java, s",
        "all in Java, s",
        "ratio",
        "target");
    double ratio = seconds[1] / seconds[0];
    Table.row(
        "a million inserts",
        seconds[0],
        seconds[1],
        seconds[2],
        ratio,
        Table.atMost(TARGET, ratio));
  }

  private Contender caller(String classes, String insert) {
    List<String> command = new ArrayList<>(List.of(Bench.tool("java")));
    command.addAll(bench.jvmOptions());
    command.addAll(List.of("-cp", classes, "Inserts", insert));
    return new Contender(command, Contender.Kind.PROCESS);
  }
}
