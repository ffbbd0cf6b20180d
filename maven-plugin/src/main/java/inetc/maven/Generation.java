package inetc.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import inetc.api.Inetc;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.maven.plugin.logging.Log;

/**
 * Brings a folder of Java up to date for one execution. The first line of each file has a digest of
 * all that it was made from, and the execution that may delete it.
 *
 * @param generator a digest of the plugin and of what it runs
 * @param changed is told of each file that is written or deleted
 */
record Generation(
    Path output, String generator, Execution execution, Log log, Consumer<Path> changed) {
  private static final String STAMP = "// inetc-maven-plugin ";

  /**
   * An execution among those of a project.
   *
   * @param others the rest of those that the project has
   * @param made the program of each file that an execution has accounted for in this build
   */
  record Execution(String id, Set<String> others, Map<Path, Claim> made) {}

  /** Who has made a file, and of what. */
  record Claim(String execution, Target target) {}

  /** Returns a message for each program that was rejected. */
  List<String> run(List<Target> targets) throws IOException {
    List<String> errors = new ArrayList<>();
    Map<Path, Target> byProgram = new HashMap<>();
    targets.forEach(target -> byProgram.putIfAbsent(identity(target.program()), target));
    execution.made().values().removeIf(claim -> claim.execution().equals(execution.id()));
    for (Target target : targets) {
      try {
        Claim earlier =
            execution.made().putIfAbsent(target.fileIn(output), new Claim(execution.id(), target));
        if (earlier == null) {
          update(target, byProgram);
        } else if (!earlier.target().equals(target)) {
          throw new IllegalArgumentException(
              earlier.target().program()
                  + (earlier.execution().equals(execution.id())
                      ? ""
                      : ", in the execution '" + earlier.execution() + "',")
                  + " gives the same class");
        }
      } catch (Inetc.Rejected e) {
        errors.add(String.valueOf(e.getMessage()));
      } catch (IllegalArgumentException e) {
        errors.add(target.program() + ":1:1: error: " + e.getMessage() + "\n");
      }
    }
    deleteLeftOvers();
    return errors;
  }

  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException missing) {
      return file;
    }
  }

  private void update(Target target, Map<Path, Target> byProgram) throws IOException {
    if (!Files.isReadable(target.program())) {
      throw new IllegalArgumentException("the file cannot be read");
    }
    Inetc program = target.read().warnings(warning -> log.warn(warning.text().stripTrailing()));
    Fingerprint inputs =
        new Fingerprint().add(generator).add(target.choices().toString()).add(target.program());
    // Messages at run time name the file.
    inputs.add(target.program().toString());
    for (Path imported : program.imports()) {
      Target library = byProgram.get(identity(imported));
      inputs.add(imported);
      // Java has no way to name a class of the unnamed package from another.
      if (library != null && (!library.packageName().isEmpty() || target.packageName().isEmpty())) {
        program.typesFrom(imported, library.qualifiedName());
        inputs.add(library.qualifiedName());
      }
    }
    String stamp = STAMP + inputs.finish() + " " + mark(execution.id());
    Path java = target.fileIn(output);
    if (Files.exists(java) && firstLine(java).equals(stamp)) {
      return;
    } else if (Files.exists(java) && !firstLine(java).startsWith(STAMP)) {
      throw new IllegalArgumentException(java + " is in the way, and was not made by this plugin");
    }
    log.info("Generating " + output.relativize(java));
    String text = program.toJava(target.packageName(), target.className());
    // A file that was cut off must not pass for up to date.
    Files.createDirectories(java.resolveSibling(""));
    Path draft =
        Files.writeString(java.resolveSibling(java.getFileName() + ".tmp"), stamp + "\n" + text);
    Files.move(draft, java, StandardCopyOption.ATOMIC_MOVE);
    changed.accept(java);
  }

  /** It has no space, and nothing that would end a comment. */
  private static String mark(String execution) {
    return URLEncoder.encode(execution, UTF_8);
  }

  /** Those are the files of this execution, or of one that is gone, that no program has given. */
  private void deleteLeftOvers() throws IOException {
    if (!Files.isDirectory(output)) {
      return;
    }
    List<String> marks = execution.others().stream().map(id -> " " + mark(id)).toList();
    try (Stream<Path> all = Files.walk(output, FileVisitOption.FOLLOW_LINKS)) {
      for (Path java : all.filter(file -> file.toString().endsWith(".java")).toList()) {
        String line = Files.isRegularFile(java) ? firstLine(java) : "";
        if (!execution.made().containsKey(java)
            && line.startsWith(STAMP)
            && marks.stream().noneMatch(line::endsWith)) {
          Files.delete(java);
          changed.accept(java);
        }
      }
    }
  }

  private static String firstLine(Path file) throws IOException {
    try (BufferedReader reader = Files.newBufferedReader(file, ISO_8859_1)) {
      return String.valueOf(reader.readLine());
    }
  }
}
