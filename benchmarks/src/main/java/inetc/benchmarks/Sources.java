package inetc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Where the programs are, and copies of them in other sizes. */
final class Sources {
  static final Path PROGRAMS = Path.of("benchmarks", "programs");
  static final Path WORK = Path.of("benchmarks", "target", "work");

  private static final Path LENNART = Path.of("../shared/cases/lambda-n-ways/lennart.lam");

  /** 4 * 9! = (1 + 2 + ... + 1703) + 564, where the original checks 6! = (1 + ... + 37) + 17. */
  private static final String LENNART_SCALED =
      "in eqnat (mul (4 Succ Zero) (fac (9 Succ Zero)))"
          + " (add (sumto (1703 Succ Zero)) (564 Succ Zero))";

  private Sources() {}

  static Path named(String name) {
    return PROGRAMS.resolve(name);
  }

  static List<Path> all(String extension) throws IOException {
    try (Stream<Path> files = Files.list(PROGRAMS)) {
      return files.filter(file -> file.toString().endsWith(extension)).sorted().toList();
    }
  }

  /** The ordinary λ programs. */
  static List<Path> lambdaPrograms() throws IOException {
    List<Path> programs = new ArrayList<>();
    if (Files.exists(LENNART)) {
      programs.add(resized(LENNART, "(?m)^in .*$", LENNART_SCALED));
    } else {
      System.err.println("Skipping lennart.lam: " + LENNART + " is missing.");
    }
    programs.addAll(all(".lam"));
    return programs;
  }

  /** A copy in which each match of a regular expression is replaced. */
  static Path resized(Path program, String size, String replacement) throws IOException {
    String text = Files.readString(program);
    String changed = text.replaceAll(size, replacement);
    if (changed.equals(text)) {
      throw new IOException(program + " has no " + size);
    }
    return write(program.getFileName().toString(), changed);
  }

  /** A file in a new folder. */
  static Path write(String name, String text) throws IOException {
    return Files.writeString(newFolder().resolve(name), text);
  }

  static Path newFolder() throws IOException {
    return Files.createTempDirectory(Files.createDirectories(WORK), "");
  }
}
