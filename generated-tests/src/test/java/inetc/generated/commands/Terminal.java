package inetc.generated.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import inetc.cli.IncCommand;
import inetc.cli.MlcCommand;
import inetc.cli.Streams;
import inetc.generated.harness.Pipeline;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Runs the lines that a page has after {@code $}, in one folder. Where {@code mlc} or {@code inc}
 * is a stage of a pipe and has plain words, it runs in this JVM, which saves a start. All else goes
 * to {@code sh}.
 */
final class Terminal implements AutoCloseable {
  private static final List<String> LINKS = List.of("bin", "examples");
  private static final String WORD = "'[^']*'|\"[^\"$`\\\\]*\"|[^\\s'\"|&;<>()$`*\\\\]+";
  private static final Pattern WORDS = Pattern.compile(WORD);
  private static final Pattern STAGE = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^|'\"])++");
  private static final Pattern OWN =
      Pattern.compile("(?:bin/)?(?:mlc|inc)(?: +(?:" + WORD + "))*+");
  private static final String STATUS = " || echo \"status $?\"";
  private static final Set<String> BEFORE_A_FILE = Set.of("-o", "--view");

  private final Path folder;
  private final Path scratch;
  private final boolean inThisJvm;

  /** What is on the screen. */
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

  private int status;

  /** The folder gets the checkout's {@code bin} and {@code examples}. */
  Terminal(Path temporary, boolean inThisJvm) throws IOException {
    this.scratch = temporary.toRealPath();
    this.folder = Files.createDirectory(scratch.resolve("a folder"));
    this.inThisJvm = inThisJvm;
    for (String name : LINKS) {
      Files.createSymbolicLink(folder.resolve(name), Pipeline.ROOT.resolve(name));
    }
  }

  @Override
  public void close() throws IOException {
    for (String name : LINKS) {
      Files.delete(folder.resolve(name));
    }
  }

  void save(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  /** Types each line of a transcript that starts with {@code $}, and returns the screen. */
  String replay(String transcript) throws IOException, InterruptedException {
    StringBuilder seen = new StringBuilder();
    for (String line : transcript.lines().filter(l -> l.startsWith("$ ")).toList()) {
      seen.append(line).append('\n').append(type(line.substring(2)));
    }
    return seen.toString();
  }

  /** All that a line prints. A failure that it does not show by itself is shown as a last line. */
  String type(String line) throws IOException, InterruptedException {
    screen.reset();
    boolean asksStatus = line.endsWith(STATUS);
    String pipe = asksStatus ? line.substring(0, line.length() - STATUS.length()) : line;
    String unquoted = pipe.replaceAll("'[^']*'|\"[^\"]*\"", "");
    boolean simple = inThisJvm && !unquoted.matches(".*(\\|\\||[&;()`]).*");
    byte[] passed = {};
    for (String stage :
        simple ? STAGE.matcher(pipe).results().map(MatchResult::group).toList() : List.of(pipe)) {
      passed =
          simple && OWN.matcher(stage.strip()).matches()
              ? own(stage, passed)
              : shell(stage, passed, !simple);
    }
    screen.write(passed);
    String text = screen.toString(UTF_8).replace(folder + File.separator, "");
    return status == 0
        ? text
        : text + (asksStatus ? "" : "unexpected ") + "status " + status + "\n";
  }

  private byte[] own(String stage, byte[] input) {
    List<String> words = new ArrayList<>();
    String before = "";
    for (MatchResult match : WORDS.matcher(stage).results().toList()) {
      String word = match.group().replaceFirst("(?s)^['\"](.*).$", "$1");
      boolean file =
          BEFORE_A_FILE.contains(before)
              || (!words.isEmpty()
                  && word.matches("[\\w./-]+")
                  && Files.isRegularFile(folder.resolve(word)));
      words.add(file ? folder.resolve(word).toString() : word);
      before = word;
    }
    boolean mlc = words.remove(0).endsWith("mlc");
    String[] arguments = words.toArray(String[]::new);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Streams streams = new Streams(new ByteArrayInputStream(input), out, screen);
    status = mlc ? MlcCommand.run(arguments, streams) : IncCommand.run(arguments, streams);
    return out.toByteArray();
  }

  /** With {@code mixed}, what goes to standard error keeps its place among the rest. */
  private byte[] shell(String command, byte[] input, boolean mixed)
      throws IOException, InterruptedException {
    Path out = scratch.resolve("out");
    Path err = Files.writeString(scratch.resolve("err"), "");
    ProcessBuilder builder =
        new ProcessBuilder("sh", Files.writeString(scratch.resolve("line"), command).toString())
            .directory(folder.toFile())
            .redirectInput(Files.write(scratch.resolve("in"), input).toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .redirectErrorStream(mixed);
    builder.environment().put("PATH", Pipeline.ROOT.resolve("bin") + ":" + System.getenv("PATH"));
    Process process = builder.start();
    if (!process.waitFor(4, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().waitFor();
    }
    status = process.exitValue();
    screen.write(Files.readAllBytes(err));
    return Files.readAllBytes(out);
  }
}
