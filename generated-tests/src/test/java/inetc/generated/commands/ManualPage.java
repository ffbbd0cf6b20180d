package inetc.generated.commands;

import inetc.generated.harness.Pipeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual, and its blocks of code. */
record ManualPage(Path path) {
  static final Path README = Pipeline.ROOT.resolve("README.md");

  /** A fenced or an indented block, after the name of the file to save it as, if there is one. */
  private static final Pattern BLOCK =
      Pattern.compile(
          "(?m)(?:\\bas\\s`([\\w./-]+)`:\n\n)?(?:^```(\\w*)\n((?s:.*?))^```|(?<=\n\n)((?: {4}.*\n|\n(?= {4}))++))");

  /** The pages whose untagged blocks are in a language that they are not named after. */
  private static final Map<String, String> LANGUAGES = Map.of("lambda", "lam", "inpla", "in");

  /**
   * A block of code.
   *
   * @param file what the reader is told to save it as; empty if nothing
   * @param tag the word after its fence; empty if there is none
   */
  record Block(String file, String tag, String text) {}

  static List<ManualPage> all() throws IOException {
    try (Stream<Path> files = Files.list(Pipeline.ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(README), files.filter(f -> f.toString().endsWith(".md")).sorted())
          .map(ManualPage::new)
          .toList();
    }
  }

  String text() throws IOException {
    return Files.readString(path);
  }

  /** The extension of the language that the page is about, if it is about one. */
  String language() {
    String name = toString().replace(".md", "");
    return LANGUAGES.getOrDefault(name, name);
  }

  List<Block> blocks() throws IOException {
    return BLOCK.matcher(text()).results().map(ManualPage::block).toList();
  }

  private static Block block(MatchResult found) {
    String file = Objects.requireNonNullElse(found.group(1), "");
    return found.group(4) == null
        ? new Block(file, found.group(2), found.group(3))
        : new Block(file, "", found.group(4).replaceAll("(?m)^ {4}", ""));
  }

  @Override
  public String toString() {
    return path.getFileName().toString();
  }
}
