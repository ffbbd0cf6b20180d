package inetc.maven;

import static java.util.stream.Collectors.joining;

import inetc.api.Inetc;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.codehaus.plexus.util.SelectorUtils;

/**
 * The programs of one execution: those in a folder that its patterns admit, and those that it
 * names.
 */
record Selection(
    Path folder, List<String> includes, List<String> excludes, List<ProgramOptions> named) {
  /** Throws {@link IllegalArgumentException} if an option is wrong. */
  List<Target> targets(Target.Choices choices) throws IOException {
    List<Target> targets = new ArrayList<>();
    for (ProgramOptions own : named) {
      if (own.file == null || !own.file.isFile()) {
        throw new IllegalArgumentException(
            own.file == null ? "a <program> needs a <file>" : "there is no file " + own.file);
      }
      Path program = own.file.toPath().normalize();
      int dot = own.className == null ? -1 : own.className.lastIndexOf('.');
      targets.add(
          own.className == null
              ? target(program, choices.with(own))
              : new Target(
                  program,
                  own.className.substring(0, Math.max(dot, 0)),
                  own.className.substring(dot + 1),
                  choices.with(own)));
    }
    List<Path> taken = targets.stream().map(Target::program).toList();
    for (Path program : programs()) {
      if (!taken.contains(program)) {
        targets.add(target(program, choices));
      }
    }
    return targets;
  }

  private List<Path> programs() throws IOException {
    if (Files.notExists(folder) && !Files.isSymbolicLink(folder)) {
      return List.of();
    } else if (!Files.isDirectory(folder)) {
      throw new IllegalArgumentException("the source directory " + folder + " is no folder");
    }
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return all.filter(this::admits).sorted().toList();
    }
  }

  /** A link that leads nowhere is admitted, and so reported. Editors hide their own files. */
  private boolean admits(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    String relative = folder.relativize(file).toString();
    return !Files.isDirectory(file)
        && !name.startsWith(".")
        && Inetc.EXTENSIONS.stream().anyMatch(extension -> name.endsWith("." + extension))
        && (includes.isEmpty() || matches(includes, relative))
        && !matches(excludes, relative);
  }

  private boolean matches(List<String> patterns, String relative) {
    String separator = folder.getFileSystem().getSeparator();
    return patterns.stream()
        .anyMatch(pattern -> SelectorUtils.matchPath(pattern.replace("/", separator), relative));
  }

  /** {@code demo/tree-sort.fun} gives {@code demo.TreeSort}. */
  private Target target(Path program, Target.Choices choices) {
    List<String> folders = new ArrayList<>();
    (program.startsWith(folder) ? folder.relativize(program) : program.getFileName())
        .forEach(name -> folders.add(name.toString()));
    String stem = folders.remove(folders.size() - 1).replaceFirst("\\.[^.]*$", "");
    String className =
        Stream.of(stem.split("[^\\p{L}\\p{Nd}]+", -1))
            .filter(word -> !word.isEmpty())
            .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
            .collect(joining());
    return new Target(program, String.join(".", folders), className, choices);
  }
}
