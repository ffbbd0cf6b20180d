package inetc.generated.commands;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.commands.ManualPage.Block;
import inetc.generated.harness.Pipeline;
import inetc.notation.inet.InetReader;
import inetc.pipeline.InputLanguage;
import inetc.pipeline.NetLanguage;
import inetc.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The README and docs/ are true. */
@DisabledOnOs(OS.WINDOWS)
class ManualTest {
  /** A newcomer's first commands go through the launchers. */
  private static final Set<String> AS_TYPED = Set.of("README.md");

  private static final Pattern PRINTS =
      Pattern.compile("(?m)(?:#|--|//|\\(-) prints:? (.*?)(?: -\\))?$");
  private static final Pattern OPTION = Pattern.compile("--(?:strategy|encoding|notation) \\w+");
  private static final Pattern DECLARATIONS =
      Pattern.compile(
          "(?s)(?:rule|agent|amb|net|run|race|print|form|export|source|term|data \\w+ as) .*;\\s*");
  private static final Pattern TABLE =
      Pattern.compile(
          "(?m)^\\| (?:`(--[\\w-]+)`|option) \\| `([^`]+)` gives \\|.*\n.*\n((?:\\|.*\n)+)");
  private static final Pattern ROW = Pattern.compile("(?m)^\\| (?:`([^`]+)` )?\\| `([^`]+)`");
  private static final Pattern SENTENCE =
      Pattern.compile("`((?:mlc|inc|lambda) [^`]*)`\\s(?:gives|prints)\\s`([^`]+)`");
  private static final Pattern LINK = Pattern.compile("]\\((?!https:)([^)#]*)#?([^)]*)\\)");

  static List<ManualPage> pages() throws IOException {
    return ManualPage.all();
  }

  /**
   * A block of type {@code console} has commands after {@code $}, and all that they print. A
   * program is checked, or run if comments say what it {@code prints}.
   */
  @ParameterizedTest
  @MethodSource("pages")
  void itsExamplesDoWhatItShows(ManualPage page, @TempDir Path temporary)
      throws IOException, InterruptedException {
    try (Terminal terminal = new Terminal(temporary, !AS_TYPED.contains(page.toString()))) {
      checkBlocks(page, terminal);
      checkProse(page, terminal);
    }
  }

  private static void checkBlocks(ManualPage page, Terminal terminal)
      throws IOException, InterruptedException {
    for (Block block : page.blocks()) {
      if (!block.file().isEmpty()) {
        terminal.save(block.file(), block.text());
        String extension = block.file().replaceFirst(".*\\.", "");
        if (isLanguage(extension) && PRINTS.matcher(block.text()).find()) {
          run(block, extension, terminal);
        }
      } else if (block.tag().equals("console")) {
        assertEquals(block.text(), terminal.replay(block.text()));
      } else if (block.text().startsWith("inet 1;")) {
        run(block, "inet", terminal);
      } else if (DECLARATIONS.matcher(block.text()).matches() && block.tag().isEmpty()) {
        Source fragment = new Source(page.toString(), "inet 1;\n" + block.text() + "end\n");
        assertDoesNotThrow(() -> InetReader.read(fragment), block.text());
      } else if (isLanguage(block.tag())) {
        run(block, block.tag(), terminal);
      } else if (PRINTS.matcher(block.text()).find() && block.tag().isEmpty()) {
        assertTrue(isLanguage(page.language()), "tag it with its language:\n" + block.text());
        run(block, page.language(), terminal);
      }
    }
  }

  /** Sentences that say what a command prints, and tables of what a term gives with each option. */
  private static void checkProse(ManualPage page, Terminal terminal)
      throws IOException, InterruptedException {
    for (MatchResult sentence : SENTENCE.matcher(page.text()).results().toList()) {
      String command = sentence.group(1).replace("\\|", "|");
      command +=
          command.startsWith("mlc") && !command.contains("| inc") && !command.contains("--emit")
              ? " | inc --run"
              : "";
      assertEquals(sentence.group(2) + "\n", terminal.type(command), command);
    }
    for (MatchResult table : TABLE.matcher(page.text()).results().toList()) {
      terminal.save("term." + page.language(), table.group(2));
      for (MatchResult row : ROW.matcher(table.group(3)).results().toList()) {
        String options =
            Stream.of(table.group(1), row.group(1)).filter(Objects::nonNull).collect(joining(" "));
        assertEquals(
            row.group(2) + "\n",
            terminal.type("mlc term." + page.language() + " " + options + " | inc --run"),
            row.group());
      }
    }
  }

  private static boolean isLanguage(String extension) {
    return InputLanguage.ofFile("example." + extension, InputLanguage.class).isPresent();
  }

  /** A comment may name options for {@code mlc}. With several results, each line is a term. */
  private static void run(Block block, String extension, Terminal terminal)
      throws IOException, InterruptedException {
    String file = "example." + extension;
    terminal.save(file, block.text());
    List<String> results =
        PRINTS.matcher(block.text()).results().map(result -> result.group(1) + "\n").toList();
    String options =
        OPTION
            .matcher(block.text())
            .results()
            .map(option -> " " + option.group())
            .collect(joining());
    boolean isNet = InputLanguage.ofFile(file, NetLanguage.class).isPresent();
    String start =
        isNet
            ? "inc " + file
            : "mlc " + file + options + (results.size() > 1 ? " --lines" : "") + " | inc";
    assertEquals(
        String.join("", results),
        terminal.type(start + (results.isEmpty() ? " --check" : " --run")),
        block.text());
  }

  @Test
  void everyOptionOfTheCommandsIsOnSomePage() throws IOException {
    StringBuilder manual = new StringBuilder();
    for (ManualPage page : pages()) {
      manual.append(page.text());
    }
    Pattern option = Pattern.compile("--[a-z][a-z-]*");
    Set<String> described =
        option.matcher(manual).results().map(MatchResult::group).collect(Collectors.toSet());
    String help = Pipeline.mlc("", "--help").text() + Pipeline.inc("", "--help").text();
    assertEquals(
        List.of(),
        Pattern.compile("(?m)^ +(?:-\\w, )?(--[a-z-]+)")
            .matcher(help)
            .results()
            .map(o -> o.group(1))
            .filter(o -> !described.contains(o))
            .toList());
  }

  @Test
  void theJavaInTheReadmeIsGenerated() throws IOException {
    String java = unindented(Files.readString(Path.of("golden/add/Net.java")));
    for (Block block : new ManualPage(ManualPage.README).blocks()) {
      if (block.tag().equals("java") && block.text().contains("Machine m")) {
        for (String method : block.text().split("\n\n", -1)) {
          assertTrue(java.contains(unindented(method)), method);
        }
      }
    }
  }

  private static String unindented(String text) {
    return text.lines().map(String::strip).collect(joining("\n"));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void itsLinksLeadSomewhere(ManualPage page) throws IOException {
    assertTrue(
        page.path().equals(ManualPage.README)
            || Files.readString(ManualPage.README).contains("(docs/" + page + ")"),
        "not in the README");
    for (MatchResult link :
        LINK.matcher(page.text().replaceAll("(?s)```.*?```|`[^`\n]*`(?!])", ""))
            .results()
            .toList()) {
      Path target =
          link.group(1).isEmpty() ? page.path() : page.path().resolveSibling(link.group(1));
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
