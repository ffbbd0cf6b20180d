package inetc.generated.harness;

import inetc.pipeline.InputLanguage;
import inetc.pipeline.NetLanguage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The programs in examples/. */
public final class Examples {
  public static final Path FOLDER = Pipeline.ROOT.resolve("examples");

  private Examples() {}

  public static List<Path> programs() throws IOException {
    try (Stream<Path> files = Files.walk(FOLDER, 2)) {
      return files
          .filter(file -> InputLanguage.ofFile(file.toString(), InputLanguage.class).isPresent())
          .sorted()
          .toList();
    }
  }

  /** For tests that take long over each: every third program, or in the larger samples all. */
  public static List<Path> sample() throws IOException {
    List<Path> all = programs();
    int step = Samples.BATCHES > 1 || Samples.LARGE ? 1 : 3;
    return IntStream.range(0, all.size()).filter(i -> i % step == 0).mapToObj(all::get).toList();
  }

  public static String system(Path program) throws IOException {
    return isForInc(program)
        ? Pipeline.inc(Files.readString(program), "--lang", language(program), "--emit", "inet")
            .text()
        : Pipeline.mlc(Files.readString(program), mlcOptions(program)).text();
  }

  public static boolean isForInc(Path program) {
    return isForInc(language(program));
  }

  public static boolean isForInc(String language) {
    return Stream.of(NetLanguage.values()).anyMatch(net -> net.name().equalsIgnoreCase(language));
  }

  /** Each language has a folder. */
  public static String language(Path program) {
    return program.getParent().getFileName().toString();
  }

  /** An example that needs laziness says so in its comment. */
  public static boolean isLazy(Path program) throws IOException {
    return Files.readString(program).contains("--strategy need");
  }

  private static String[] mlcOptions(Path program) throws IOException {
    String[] language = {"--lang", language(program)};
    return isLazy(program) ? Pipeline.concat(language, "--strategy", "need") : language;
  }

  public static String stem(Path program) {
    return program.getFileName().toString().replaceFirst("\\..*", "");
  }

  public static String expected(Path program) throws IOException {
    return Files.readString(program.resolveSibling(stem(program) + ".out"));
  }
}
