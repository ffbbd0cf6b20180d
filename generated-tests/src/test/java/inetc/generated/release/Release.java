package inetc.generated.release;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertFalse;

import inetc.generated.harness.Examples;
import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import inetc.generated.harness.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * What users stored with a release: {@code X.inet} beside {@code X.out}, generated classes in
 * {@code java/}, and {@code Client.java}, which calls those.
 */
record Release(Path folder) {
  static Stream<Release> allIn(Path parent) throws IOException {
    return list(parent, "").stream().filter(Files::isDirectory).map(Release::new);
  }

  private static List<Path> list(Path folder, String suffix) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> found = files.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
      assertFalse(found.isEmpty(), folder + " has no " + suffix);
      return found;
    }
  }

  List<Path> systems() throws IOException {
    return list(folder, ".inet");
  }

  List<Path> classes() throws IOException {
    return list(folder.resolve("java"), ".java");
  }

  /** The system from which a stored class was made. */
  Path systemOf(Path java) {
    return folder.resolve(Examples.stem(java).toLowerCase(Locale.ROOT) + ".inet");
  }

  /** Compiles the client with these classes, and runs it in a JVM of its own. */
  Outcome runClient(List<Path> sources, Path temporary) throws IOException, InterruptedException {
    Path target = Pipeline.ROOT.resolve("generator/target");
    String classes = "'" + target + "/inetc-generator.jar:" + target + "/lib/*:.'";
    String files =
        Stream.concat(sources.stream(), Stream.of(folder.resolve("Client.java")))
            .map(file -> "'" + file + "'")
            .collect(joining(" "));
    return Shell.run(
        "javac -J-XX:TieredStopAtLevel=1 -Xlint:all -Werror -encoding UTF-8 -d . -cp %s %s\njava -XX:TieredStopAtLevel=1 -cp %s Client"
            .formatted(classes, files, classes),
        temporary);
  }

  Outcome clientsOutput() throws IOException {
    return new Outcome(0, Files.readString(folder.resolve("Client.out")), "");
  }
}
