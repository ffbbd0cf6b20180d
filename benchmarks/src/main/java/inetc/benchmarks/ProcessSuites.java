package inetc.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;

/** Threads, start-up, memory and growth, all timed as whole processes. */
record ProcessSuites(Bench bench) {
  private static final Path STREAM = Sources.named("stream.inet");

  void threads() throws IOException, InterruptedException {
    Table.begin("Threads", "program", "one, s", "two, s", "times as fast", "ceiling", "target");
    parallel("fib.inet", "38", "43");
    parallel("queens.inet", "12", "13");
    parallel("classic/queens.in", "12", "13");
    parallel("fib.fun", "38", "44");
    parallel("queens.fun", "12", "13");
    parallel("change.fun", "700", "1200");
    sequential("ackermann.bnl");
    sequential("insertion-sort.lam", "--encoding", "need");
  }

  /**
   * The sizes are raised, since the JVM's start and warm-up do not divide between threads. The
   * ceiling is the gain from running two whole processes at once, which share nothing.
   */
  private void parallel(String name, String size, String larger)
      throws IOException, InterruptedException {
    Compiled compiled = Compiled.of(Sources.resized(Sources.named(name), size, larger));
    Contender one = bench.process(compiled, 1);
    double[] seconds = bench.agreeing(one, bench.process(compiled, 2), one.twiceAtOnce());
    double gain = seconds[0] / seconds[1];
    double ceiling = 2 * seconds[0] / seconds[2];
    Table.row(
        name + ", " + larger, seconds[0], seconds[1], gain, ceiling, Table.atLeast(1.6, gain));
  }

  private void sequential(String name, String... options) throws IOException, InterruptedException {
    Compiled compiled = Compiled.of(Sources.named(name), options);
    double[] seconds = bench.agreeing(bench.process(compiled, 1), bench.process(compiled, 2));
    String slower = "slower by " + Table.atMost(1.2, seconds[1] / seconds[0]);
    Table.row(name, seconds[0], seconds[1], seconds[0] / seconds[1], "", slower);
  }

  void start() throws IOException, InterruptedException {
    Path hello =
        Sources.write(
            "Hello.java",
            "class Hello { public static void main(String[] a) { System.out.println(8); } }\n");
    double[] seconds =
        bench.differing(
            Contender.process("sh", "-c", "bin/mlc -e '^ 2 3' | bin/inc --run"),
            Contender.process(Bench.tool("java"), hello.toString()));
    double ratio = seconds[0] / seconds[1];
    Table.begin("Start-up", "command", "s", "`java Hello.java`, s", "ratio", "target");
    String command = "`mlc -e '^ 2 3' \\| inc --run`";
    Table.row(command, seconds[0], seconds[1], ratio, Table.atMost(2.5, ratio));
  }

  void memory(Function<Classic, Path> classics) throws IOException, InterruptedException {
    Table.begin("Memory", "program", "heap, MB", "s", "target");
    within(classics.apply(Classic.FIB), 64);
    within(classics.apply(Classic.ACKERMANN), 64);
    within(classics.apply(Classic.QUEENS), 256);
    within(longStream(), 16);
  }

  private void within(Path program, int megabytes) throws IOException, InterruptedException {
    Contender.Run run = bench.process(Compiled.of(program), 1, "-Xmx" + megabytes + "m").attempt();
    Table.row(program.getFileName(), megabytes, run.seconds(), Table.verdict(run.status() == 0));
  }

  void growth() throws IOException, InterruptedException {
    Table.begin("Growth", "program", "s", "ten times the work, s", "ratio", "target");
    tenTimes(STREAM, longStream());
    Path list = Sources.named("long-list.fun");
    tenTimes(Sources.resized(list, "1000000", "100000"), list);
  }

  private static Path longStream() throws IOException {
    return Sources.resized(STREAM, "100000000", "1000000000");
  }

  private void tenTimes(Path small, Path large) throws IOException, InterruptedException {
    double[] seconds =
        bench.differing(bench.process(Compiled.of(small), 1), bench.process(Compiled.of(large), 1));
    double ratio = seconds[1] / seconds[0];
    Table.row(small.getFileName(), seconds[0], seconds[1], ratio, Table.atMost(12, ratio));
  }
}
