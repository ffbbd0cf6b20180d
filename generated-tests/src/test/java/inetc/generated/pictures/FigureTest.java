package inetc.generated.pictures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import inetc.generated.harness.Tools;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;

/** Steps and rules as SVG and TikZ. */
class FigureTest {
  private static final String NAME = "<S>\\$%&#_^~{\"}λé漢";
  private static final String SYSTEM =
      """
      inet 1; agent Z; agent `%1$s`(p); agent Add(r, y);
      rule Add(r, y) >< Z | false => fail "no" | else => r ~ y;
      rule Add(r, y) >< `%1$s`(x) => Add(r, y) ~ x;
      run r where Add(r, Z) ~ `%1$s`(Z);
      end
      """
          .formatted(NAME);

  @TempDir Path folder;

  private Outcome view(String file, String... options) {
    return Pipeline.inc(
        SYSTEM, Pipeline.concat(options, "--view", folder.resolve(file).toString()));
  }

  private List<String> texts(String file) throws Exception {
    NodeList texts =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve(file).toFile())
            .getElementsByTagName("text");
    return IntStream.range(0, texts.getLength())
        .mapToObj(i -> texts.item(i).getTextContent())
        .toList();
  }

  @Test
  void eachChosenStepIsAFile() throws Exception {
    assertEquals("", view("add.svg", "--at", "0,1-2").text());
    assertEquals(List.of("result", "Add", NAME, "Z", "Z"), texts("add-0.svg"));
    assertEquals(List.of("result", "Add", "Z", "Z"), texts("add-1.svg"));
    assertEquals(List.of("result", "Z"), texts("add-2.svg"));
    assertEquals("", view("one.svg", "--at", "1").text());
    assertEquals(
        Files.readString(folder.resolve("add-1.svg")), Files.readString(folder.resolve("one.svg")));
  }

  @Test
  void rulesCanBeChosen() throws Exception {
    view("all.svg", "--rules").text();
    assertTrue(texts("all.svg").containsAll(List.of(NAME, "if false fail \"no\"", "otherwise")));
    view("one.svg", "--rules-of", "Add", "--rules-of", NAME).text();
    assertEquals(
        List.of("Add", "Add", NAME),
        texts("one.svg").stream()
            .filter(t -> t.length() > 1)
            .sorted(Comparator.reverseOrder())
            .toList());
  }

  @Test
  void whatCannotBeDrawnWritesNothing() throws IOException {
    Outcome late = view("add.svg", "--at", "1,3");
    assertEquals(1, late.status());
    assertTrue(late.err().contains("there is no step 3. The run ends after 2 steps."), late.err());
    assertEquals(1, view("add.tex", "--rules-of", "Nobody").status());
    for (String steps : List.of("", "x", "2-1", "1,", "100001", "0-5000")) {
      assertEquals(2, view("add.svg", "--at", steps).status(), steps);
    }
    assertEquals(2, view("add.html", "--at", "1").status());
    assertEquals(2, view("add.svg", "--at", "1", "--rules").status());
    assertEquals(2, Pipeline.inc(SYSTEM, "--rules").status());
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(), files.toList());
    }
  }

  @Test
  void tikzShowsNamesAsText() throws IOException {
    view("rules.tex", "--rules").text();
    String tikz = Files.readString(folder.resolve("rules.tex"));
    assertEquals(3, tikz.split("begin\\{tikzpicture}", -1).length);
    assertTrue(
        tikz.contains(
            "{$<$S$>$$\\backslash$\\$\\%\\&\\#\\_\\^{}$\\sim$\\{\\texttt{\"}\\}$\\lambda$éU+6F22};"),
        tikz);
  }

  @Test
  void latexTakesTheFigures() throws IOException, InterruptedException {
    Path latex = Tools.require("pdflatex");
    view("rules.tex", "--rules").text();
    view("net.tex").text();
    Files.writeString(
        folder.resolve("paper.tex"),
        "\\documentclass{article}\\usepackage{tikz}\\begin{document}\\input{rules}\n\n\\input{net}\\end{document}");
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(
                latex.toString(), "-halt-on-error", "-interaction=nonstopmode", "paper.tex")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    assertTrue(process.waitFor(2, TimeUnit.MINUTES));
    assertEquals(0, process.exitValue(), Files.readString(log, StandardCharsets.ISO_8859_1));
  }
}
