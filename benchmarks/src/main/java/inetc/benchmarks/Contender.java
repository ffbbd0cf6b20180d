package inetc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One side of a comparison: a command, and how to read its time and result. */
record Contender(List<String> command, Kind kind) {
  private static final int TIMEOUT_SECONDS = 180;

  enum Kind {
    /** The whole process is timed, and its last line is the result. */
    PROCESS,
    /** It prints its own time and then the result, as {@link TimedRun} does. */
    SELF_TIMED,
    /** A process whose status means nothing, and which prints statistics in parentheses. */
    INPLA,
    /** A generated program whose standard error is read too, as for {@code --stats}. */
    STATISTICS
  }

  /** What one run took and printed. */
  record Run(int status, double seconds, List<String> lines) {
    String result() {
      return lines.isEmpty() ? "" : lines.get(lines.size() - 1).strip();
    }

    /** A line of {@code --stats}. */
    double figure(String name) {
      String line = lines.stream().filter(l -> l.startsWith(name + ": ")).findFirst().orElseThrow();
      return Double.parseDouble(line.substring(name.length() + 2));
    }
  }

  static Contender process(String... command) {
    return new Contender(List.of(command), Kind.PROCESS);
  }

  /** Two copies of the process, side by side. */
  Contender twiceAtOnce() {
    Stream<String> shell = Stream.of("sh", "-c", "\"$@\" >/dev/null & \"$@\" && wait $!", "sh");
    return new Contender(Stream.concat(shell, command.stream()).toList(), kind);
  }

  /** The same JVM, which fails quietly as soon as any thread finds the heap full. */
  Contender withinHeap() {
    Stream<String> shell =
        Stream.of("sh", "-c", "exec \"$0\" -XX:+ExitOnOutOfMemoryError \"$@\" 2>/dev/null");
    return new Contender(Stream.concat(shell, command.stream()).toList(), kind);
  }

  /** Fails unless the command succeeds. */
  Run run() throws IOException, InterruptedException {
    Run run = attempt();
    if (run.status() != 0 && kind != Kind.INPLA) {
      throw new IOException(String.join(" ", command) + " ended with status " + run.status());
    }
    return run;
  }

  Run attempt() throws IOException, InterruptedException {
    Path output = Files.createDirectories(Sources.WORK).resolve("output");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .redirectErrorStream(kind == Kind.STATISTICS)
            .redirectOutput(output.toFile());
    long start = System.nanoTime();
    Process process = builder.start();
    process.getOutputStream().close();
    if (!process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      throw new IOException(String.join(" ", command) + " took over " + TIMEOUT_SECONDS + " s");
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    // The JVM's own warnings may come first.
    List<String> lines =
        Files.readAllLines(output).stream()
            .filter(line -> !line.isBlank() && !(kind == Kind.INPLA && line.startsWith("(")))
            .toList();
    if (kind == Kind.SELF_TIMED && process.exitValue() == 0) {
      seconds = Double.parseDouble(lines.get(lines.size() - 2));
    }
    return new Run(process.exitValue(), seconds, lines);
  }
}
