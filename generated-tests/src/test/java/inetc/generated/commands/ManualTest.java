package inetc.generated.commands;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import inetc.generated.harness.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The README and docs/ are true. */
class ManualTest {
  private static final Path README = Pipeline.ROOT.resolve("README.md");

  /** A fenced block, after the name of the file to save it as, if there is one. */
  private static final Pattern BLOCK =
      Pattern.compile("(?s)(?:as `([\\w.]+)`:\n\n)?```(\\w*)\n(.*?)```");

  private static final Pattern LINK = Pattern.compile("]\\((?!https:)([^)#]*)#?([^)]*)\\)");

  /** Each block of type {@code console} has commands after {@code $}, and all that they print. */
  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/tutorial.md"})
  @DisabledOnOs(OS.WINDOWS)
  void itsCommandsPrintWhatItShows(String page, @TempDir Path temporary)
      throws IOException, InterruptedException {
    StringBuilder script =
        new StringBuilder("exec 2>&1\nln -s \"$ROOT/bin\" \"$ROOT/examples\" .\n");
    StringBuilder shown = new StringBuilder();
    for (MatchResult block : blocks(Pipeline.ROOT.resolve(page))) {
      if (block.group(1) != null) {
        script.append("cat > %s <<'END'\n%sEND\n".formatted(block.group(1), block.group(3)));
      } else if (block.group(2).equals("console")) {
        shown.append(block.group(3));
        for (String line : block.group(3).lines().filter(l -> l.startsWith("$ ")).toList()) {
          script.append("cat <<'END'\n%s\nEND\n%s\n".formatted(line, line.substring(2)));
        }
      }
    }
    assertFalse(shown.isEmpty());
    assertEquals(new Outcome(0, shown.toString(), ""), Shell.run(script.toString(), temporary));
  }

  private static List<MatchResult> blocks(Path page) throws IOException {
    return BLOCK.matcher(Files.readString(page)).results().toList();
  }

  @Test
  void theJavaInTheReadmeIsGenerated() throws IOException {
    String java = unindented(Files.readString(Path.of("golden/add/Net.java")));
    String shown =
        blocks(README).stream()
            .filter(b -> b.group(2).equals("java"))
            .findFirst()
            .orElseThrow()
            .group(3);
    for (String method : shown.split("\n\n", -1)) {
      assertTrue(java.contains(unindented(method)), method);
    }
  }

  private static String unindented(String text) {
    return text.lines().map(String::strip).collect(joining("\n"));
  }

  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(Pipeline.ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(README), files.filter(f -> f.toString().endsWith(".md")))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void itsLinksLeadSomewhere(Path page) throws IOException {
    String listed = "(docs/" + page.getFileName() + ")";
    assertTrue(
        page.equals(README) || Files.readString(README).contains(listed), "not in the README");
    for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertTrue(Files.exists(target), link.group());
      assertTrue(link.group(2).isEmpty() || anchors(target).contains(link.group(2)), link.group());
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\p{L}\\d -]", ""))
        .map(heading -> heading.replace(' ', '-'))
        .toList();
  }
}
