package inetc.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import inetc.api.Inetc;
import inetc.api.Inetc.Encoding;
import inetc.api.Inetc.Level;
import inetc.api.Inetc.Strategy;
import inetc.source.Source;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.maven.plugin.logging.Log;

/**
 * Brings a folder of Java up to date with a folder of programs. The first line of each file has a
 * digest of what it was made from, which also marks it as ours to delete.
 */
record Generation(Path sources, Path output, Options options, Log log) {
  private static final String STAMP = "// inetc-maven-plugin ";

  /** All that a class depends on besides its program. */
  record Options(String version, Encoding encoding, Strategy strategy, boolean optimise) {}

  /** Returns a message for each program that was rejected. */
  List<String> run() throws IOException {
    List<String> errors = new ArrayList<>();
    Map<Path, Path> made = new HashMap<>();
    for (Path program : files(sources)) {
      if (!Inetc.EXTENSIONS.contains(Source.extensionOf(String.valueOf(program.getFileName())))) {
        continue;
      }
      Path relative = sources.relativize(program);
      Path java = output.resolve(relative).resolveSibling(className(program) + ".java");
      Path earlier = made.putIfAbsent(java, program);
      try {
        if (earlier != null) {
          throw new IllegalArgumentException(earlier + " gives the same class");
        }
        update(program, packageName(relative), java);
      } catch (Inetc.Rejected e) {
        errors.add(String.valueOf(e.getMessage()));
      } catch (IllegalArgumentException e) {
        errors.add(program + ":1:1: error: " + e.getMessage() + "\n");
      }
    }
    for (Path java : files(output)) {
      if (!made.containsKey(java) && firstLine(java).startsWith(STAMP)) {
        Files.delete(java);
      }
    }
    return errors;
  }

  private void update(Path program, String packageName, Path java) throws IOException {
    String inputs = options + " " + UUID.nameUUIDFromBytes(Files.readAllBytes(program));
    String stamp = STAMP + UUID.nameUUIDFromBytes(inputs.getBytes(UTF_8));
    if (Files.exists(java) && firstLine(java).equals(stamp)) {
      return;
    }
    log.info("Generating " + output.relativize(java));
    String text =
        Inetc.read(program)
            .encoding(options.encoding())
            .strategy(options.strategy())
            .level(options.optimise() ? Level.FULL : Level.DIRECT)
            .warnings(warning -> log.warn(warning.text().stripTrailing()))
            .toJava(packageName, className(program));
    // A file that was cut off must not pass for up to date.
    Files.createDirectories(java.resolveSibling(""));
    Path draft =
        Files.writeString(java.resolveSibling(java.getFileName() + ".tmp"), stamp + "\n" + text);
    Files.move(draft, java, StandardCopyOption.ATOMIC_MOVE);
  }

  /** {@code tree-sort.fun} gives {@code TreeSort}. */
  private static String className(Path program) {
    String name = String.valueOf(program.getFileName());
    return Stream.of(name.substring(0, name.lastIndexOf('.')).split("[^\\p{L}\\p{Nd}]+", -1))
        .filter(word -> !word.isEmpty())
        .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
        .collect(joining());
  }

  private static String packageName(Path relative) {
    List<String> folders = new ArrayList<>();
    relative.forEach(name -> folders.add(name.toString()));
    return String.join(".", folders.subList(0, folders.size() - 1));
  }

  private static List<Path> files(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }

  private static String firstLine(Path file) throws IOException {
    try (BufferedReader reader = Files.newBufferedReader(file, ISO_8859_1)) {
      return String.valueOf(reader.readLine());
    }
  }
}
