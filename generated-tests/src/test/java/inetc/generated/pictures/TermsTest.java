package inetc.generated.pictures;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Pipeline;
import inetc.generated.harness.Samples;
import inetc.generated.oracle.Normaliser;
import inetc.generated.oracle.RandomTerms;
import inetc.generated.oracle.Term;
import inetc.generated.oracle.Textbook;
import inetc.generated.oracle.functional.Dialect;
import inetc.generated.oracle.functional.Interpreter;
import inetc.generated.oracle.functional.RandomProgram;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.json.Json;

/** The terms and names that a page shows. */
class TermsTest {
  private static final Pattern DATA = Pattern.compile("(?s)id=\"data\">(.*?)</script>");

  @TempDir Path folder;

  private Map<?, ?> page(String system, int steps) throws IOException {
    Path page = folder.resolve("page.html");
    Pipeline.inc(system, "--view", page.toString(), "--steps", String.valueOf(steps)).text();
    Matcher data = DATA.matcher(Files.readString(page));
    assertTrue(data.find());
    return new Json().toType(data.group(1), Json.MAP_TYPE);
  }

  private static List<Map<?, ?>> all(Map<?, ?> page, String key) {
    return ((List<?>) page.get(key)).stream().<Map<?, ?>>map(item -> (Map<?, ?>) item).toList();
  }

  /** For each run, the terms that it passes through. */
  private static List<List<String>> terms(Map<?, ?> page) {
    List<Set<String>> runs = new ArrayList<>();
    for (Map<?, ?> frame : all(page, "frames")) {
      if (frame.get("rule").equals(-1L)) {
        runs.add(new LinkedHashSet<>());
      }
      runs.get(runs.size() - 1).add((String) ((Map<?, ?>) frame.get("term")).get("text"));
    }
    return runs.stream().map(List::copyOf).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--encoding=need", "--whnf", "--eta"})
  void everyLambdaTermOnTheWayHasTheSameNormalForm(String option) throws IOException {
    List<Term> terms =
        RandomTerms.withNormalForms(new Random(option.length()), 12 * Samples.BATCHES);
    // The binders get the names that pictures would like to give to symbols.
    String source =
        terms.stream().map(t -> Textbook.print(t).replace('v', 'x')).collect(joining("\n"));
    List<List<String>> runs =
        terms(
            page(
                Pipeline.mlc(source, "--lines", "--no-prelude", option).text(),
                1000 * Samples.BATCHES));
    int compared = 0;
    for (int i = 0; i < runs.size(); i++) {
      Term expected = Normaliser.eta(Normaliser.normalForm(terms.get(i)).orElseThrow());
      for (String shown : runs.get(i)) {
        assertNotEquals("", shown);
        Optional<Term> form =
            shown.endsWith("…")
                ? Optional.empty()
                : Normaliser.normalForm(
                    Textbook.parse(shown.replace('λ', '\\').replace('\'', '_')));
        if (form.isPresent()) {
          assertEquals(expected, Normaliser.eta(form.get()), shown);
          compared++;
        }
      }
    }
    assertTrue(compared > 2 * terms.size(), "compared " + compared);
  }

  @ParameterizedTest
  @ValueSource(strings = {"name", "need", "value"})
  void everyBnlTermOnTheWayHasTheSameValue(String strategy) throws IOException {
    Random random = new Random(strategy.hashCode());
    List<String> texts = new ArrayList<>();
    List<String> values = new ArrayList<>();
    while (texts.size() < 5 * Samples.BATCHES) {
      RandomProgram program = new RandomProgram(Dialect.BNL, random, "_" + texts.size());
      Interpreter.run(program, strategy, Dialect.BNL)
          .filter(value -> !value.contains("function"))
          .ifPresent(
              value -> {
                texts.add(program.text(false));
                values.add(value);
              });
    }
    String source = String.join("\n", texts);
    List<List<String>> runs = terms(page(bnl(source, strategy), 500 * Samples.BATCHES));
    StringBuilder again =
        new StringBuilder("plus = \\m n. iternat(\\r. suc(r), n, m);\n" + source + "\n");
    List<String> expected = new ArrayList<>(values);
    for (int i = 0; i < runs.size(); i++) {
      assertFalse(runs.get(i).contains(""), texts.get(i));
      List<String> whole = runs.get(i).stream().filter(term -> !term.endsWith("…")).toList();
      for (int k = 0; k < whole.size(); k += 1 + whole.size() / 4) {
        again.append(whole.get(k).replaceAll("(\\d+) \\+ ", "plus $1 ")).append('\n');
        expected.add(values.get(i));
      }
    }
    assertTrue(expected.size() > 2 * values.size());
    assertEquals(expected, Pipeline.compile(bnl(again.toString(), "need"), "-O0").run().lines());
  }

  @Test
  void anIteratorThatIsAWholeDefinitionIsShownAsACall() throws IOException {
    String source =
        """
        add = \\x y. iternat(\\r. suc(r), y, x);
        double = \\x. iternat(\\r. suc(r), x, x);
        add 1 0
        double 1
        """;
    List<List<String>> runs = terms(page(bnl(source, "name"), 50));
    assertEquals(
        List.of("add 1 0", "suc(add 0 0)", "0 + suc(add 0 0)", "1 + (add 0 0)", "1 + 0", "1"),
        runs.get(0));
    assertTrue(runs.get(1).contains("iternat(\\r. suc(r), 1, 1)"), runs.get(1).toString());
  }

  private static String bnl(String source, String strategy) {
    return Pipeline.mlc(source, "--lines", "--lang", "bnl", "--strategy", strategy).text();
  }

  @Test
  void namesAndSourcesAreThoseOfTheProgram() throws IOException {
    Map<?, ?> page = page(Pipeline.mlc("twice = f, x: f (f x);\nS twice K (x1 x)").text(), 200);
    List<String> terms = terms(page).get(0);
    assertEquals("S twice K (x1 x)", terms.get(0));
    assertEquals("x1 x (x1 x (λy.x1 x))", terms.get(terms.size() - 1).replace("x2", "y"));
    assertEquals("line 2:\nS twice K (x1 x)", page.get("source"));
    String shapes = all(page, "shapes").toString();
    assertTrue(
        shapes.contains(">twice = λf.λx'.f (f x')<") && shapes.contains(">λy.λz.x z (y z)<"),
        shapes);
    assertTrue(
        all(page, "rules").stream()
            .anyMatch(
                rule -> ((String) rule.get("source")).matches("the prelude, line \\d+:\nS = .*")));
  }

  @Test
  void twoSymbolsNeverShareAName() throws IOException {
    String system =
        "inet 1; agent B{x: tree}(r); agent N{n: int}; agent G(r);"
            + " rule G(r) >< N{n} | n == 0 => r ~ N{0} | else => r ~ B{fresh()}(w), G(w) ~ N{n - 1}; run r where G(r) ~ N{3}; end";
    List<String> labels =
        Pattern.compile(">(B\\{\\w+})</text>")
            .matcher(all(page(system, 9), "shapes").toString())
            .results()
            .map(label -> label.group(1))
            .toList();
    assertEquals(List.of("B{x1}", "B{x2}", "B{x3}"), labels);
  }

  @Test
  void aHandWrittenSystemCanDeclareTerms() throws IOException {
    String system =
        """
        inet 1; agent Z; agent S(pred); agent Add(result, addend);
        rule Add(r, y) >< Z => r ~ y;
        rule Add(r, y) >< S(x) => r ~ S(w), Add(w, y) ~ x;
        term "0" for Z; term "{=2}s {pred:3}" for S; term "{=1}{this:2} + {addend:2} {{{nothing}}" for Add;
        run r where Add(r, Z) ~ S(Z);
        end
        """;
    assertEquals(
        List.of(List.of("s 0 + 0 {{nothing}}", "s (0 + 0 {{nothing}})", "s 0")),
        terms(page(system, 9)));
  }
}
