package inetc.generated.harness;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.runtime.Program;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** A generated class {@code Net} that javac has compiled, into a folder, without a warning. */
public record Compiled(String java, Path folder, Program program) {
  private static final Pattern OFFSET = Pattern.compile("(?m)^ +(\\d+): [a-z]");

  public static Compiled of(String java) {
    try {
      Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target/nets")), "n");
      Path source = Files.writeString(folder.resolve("Net.java"), java, US_ASCII);
      List<String> options = List.of("-Xlint:all", "-Werror", "-proc:none", "-cp", runtime());
      assertEquals("", tool("javac", options, List.of(source)), source::toString);
      ClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()});
      Object program = loader.loadClass("Net").getConstructor().newInstance();
      return new Compiled(java, folder, (Program) program);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private static String tool(String name, List<String> options, List<Path> files) {
    List<String> args = new ArrayList<>(options);
    files.forEach(file -> args.add(file.toString()));
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    int status =
        ToolProvider.findFirst(name).orElseThrow().run(out, out, args.toArray(String[]::new));
    assertEquals(0, status, () -> files.get(0) + "\n" + text);
    return text.toString();
  }

  /** Runs it as a command. Should it diverge, it is stopped. */
  public Outcome run(String... args) {
    String[] all = Pipeline.concat(args, "--timeout", "60");
    return Outcome.of(new byte[0], streams -> program.execute(all, streams.out(), streams.err()));
  }

  /** The same in a JVM of its own. */
  public Outcome runInHeap(int mebibytes, String... args) throws IOException, InterruptedException {
    String launcher = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = runtime() + File.pathSeparator + folder;
    String[] command =
        Pipeline.concat(
            args, launcher, "-Xmx" + mebibytes + "m", "-cp", classes, "Net", "--timeout", "120");
    Path err = folder.resolve("err");
    Process process = new ProcessBuilder(command).redirectError(err.toFile()).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Outcome(process.waitFor(), out, Files.readString(err));
  }

  private static String runtime() {
    return Pipeline.inc("", "--classpath").text().strip();
  }

  public List<String> results() {
    return run().lines();
  }

  public List<Path> classFiles() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".class")).toList();
    }
  }

  /** HotSpot leaves a method of more than 8,000 bytes to its interpreter. */
  public void assertEveryMethodFitsTheJit() throws IOException {
    String listing = tool("javap", List.of("-c", "-p"), classFiles());
    int longest =
        OFFSET
            .matcher(listing)
            .results()
            .mapToInt(m -> Integer.parseInt(m.group(1)))
            .max()
            .orElseThrow();
    assertTrue(longest < 8000, "a method has " + longest + " bytes");
  }
}
