package inetc.benchmarks;

import inetc.benchmarks.Contender.Kind;
import inetc.benchmarks.Contender.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Starts the JVMs that are timed, and lets contenders take turns. */
record Bench(int runs, List<String> jvmOptions) {
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  /** A command of the JDK that this runs on. */
  static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  /** The whole process, as a user would start it. */
  Contender process(Compiled program, int threads, String... options) {
    String classes = Compiled.RUNTIME + File.pathSeparator + program.folder();
    return java(Kind.PROCESS, options, classes, "Net", "--threads", Integer.toString(threads));
  }

  /** The whole process under {@code --stats}, for so many seconds at most. */
  Contender statistics(Compiled program, int seconds, String... options) {
    String classes = Compiled.RUNTIME + File.pathSeparator + program.folder();
    return java(Kind.STATISTICS, options, classes, "Net", "--stats", "--timeout=" + seconds);
  }

  Contender plainJava(Classic program) {
    String classes = Path.of("benchmarks", "target", "inetc-benchmarks.jar").toString();
    return java(Kind.PROCESS, new String[0], classes, PlainJava.class.getName(), program.name());
  }

  /** The evaluation alone. */
  Contender evaluation(Compiled program, String... options) {
    String classes = CLASS_PATH + File.pathSeparator + program.folder();
    return java(Kind.SELF_TIMED, options, classes, TimedRun.class.getName(), "Net");
  }

  private Contender java(Kind kind, String[] options, String classes, String... mainAndArguments) {
    List<String> command = new ArrayList<>(List.of(tool("java")));
    command.addAll(List.of(options));
    command.addAll(jvmOptions);
    command.addAll(List.of("-cp", classes));
    command.addAll(List.of(mainAndArguments));
    return new Contender(command, kind);
  }

  /** The median seconds of each, which must all give the result of the first. */
  double[] agreeing(Contender... contenders) throws IOException, InterruptedException {
    List<List<Run>> all = turns(contenders);
    String result = all.get(0).get(0).result();
    for (int i = 0; i < contenders.length; i++) {
      List<Run> own = all.get(i);
      String command = String.join(" ", contenders[i].command());
      if (own.removeIf(run -> !run.result().equals(result))) {
        // On two threads Inpla sometimes ends before it has the result.
        if (contenders[i].kind() != Kind.INPLA || own.isEmpty()) {
          throw new IOException(command + " gave another result");
        }
        System.err.println("Only " + own.size() + " of the runs gave the result: " + command);
      }
    }
    return all.stream().mapToDouble(Bench::median).toArray();
  }

  /** The median seconds of each, whatever they print. */
  double[] differing(Contender... contenders) throws IOException, InterruptedException {
    return turns(contenders).stream().mapToDouble(Bench::median).toArray();
  }

  /** They take turns, so that a slow spell of the machine hits them all. */
  private List<List<Run>> turns(Contender... contenders) throws IOException, InterruptedException {
    List<List<Run>> all = new ArrayList<>();
    for (Contender contender : contenders) {
      all.add(new ArrayList<>(List.of(contender.run())));
    }
    for (int turn = 1; turn < runs; turn++) {
      for (int i = 0; i < contenders.length; i++) {
        all.get(i).add(contenders[i].run());
      }
    }
    return all;
  }

  private static double median(List<Run> runs) {
    return median(runs.stream().mapToDouble(Run::seconds).toArray());
  }

  static double median(double[] figures) {
    double[] sorted = Arrays.stream(figures).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
