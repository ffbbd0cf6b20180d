package inetc.generated;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Users' names and strings stay text in generated Java, and print back as typed. */
class NamesTest {
  private static final List<String> NAMES =
      List.of(
          "class",
          "int",
          "null",
          "yield",
          "var",
          "_",
          "Net",
          "net",
          "NET",
          "Object",
          "String",
          "Math",
          "Port",
          "Wire",
          "TAG",
          "INSTANCE",
          "java",
          "inetc",
          "m",
          "depth",
          "other",
          "key",
          "port",
          "agent",
          "owner",
          "next",
          "chain",
          "last",
          "slots",
          "ports",
          "tag",
          "target",
          "main",
          "wait",
          "toString",
          "interact",
          "fire",
          "+1",
          "-",
          "a*/b",
          "/*",
          "$L",
          "$",
          "\"",
          "`",
          "\\u000a",
          "\\é",
          "}",
          "{@code",
          "@deprecated",
          "</pre>",
          "λ",
          "名前",
          "😀",
          "x",
          "X",
          "0",
          "rule",
          "any",
          "a b",
          "n".repeat(1000));

  private static String quoted(String name) {
    return "`" + name.replace("`", "``") + "`";
  }

  @Test
  void anyNameForAnAgent() throws IOException {
    StringBuilder system = new StringBuilder("agent Zero;\n");
    List<String> expected = new ArrayList<>();
    for (String name : NAMES) {
      system.append(
          "agent %1$s(r); rule %1$s(r) >< Zero => r ~ %1$s(Zero); run r where %1$s(r) ~ Zero;\n"
              .formatted(quoted(name)));
      expected.add(name + "(Zero)");
    }
    Compiled compiled = Pipeline.system(system.toString());
    assertEquals(expected, compiled.results());
    assertEquals(1, compiled.run("--stats").statistic("a*/b >< Zero"));
    List<String> files =
        compiled.classFiles().stream().map(f -> f.toString().toLowerCase(Locale.ROOT)).toList();
    assertEquals(files.size(), files.stream().distinct().count(), "files that differ only in case");
  }

  @Test
  void anyNameForAPortAnAttributeOrAWire() {
    StringBuilder system = new StringBuilder("agent Zero; agent Succ(p); agent Num{n: int};\n");
    for (int i = 0; i < NAMES.size(); i++) {
      system.append(
          """
          agent P%2$d(result_, %1$s); agent A%2$d{%1$s: int}(result_); agent W%2$d(%1$s);
          rule P%2$d(r_, %1$s) >< Zero => r_ ~ %1$s;
          rule P%2$d(r_, y_) >< Succ(%1$s) => r_ ~ Succ(w_), P%2$d(w_, y_) ~ %1$s;
          rule A%2$d{%1$s}(r_) >< Zero => r_ ~ Num{%1$s + 1};
          rule W%2$d(r_) >< Zero => A%2$d{1}(%1$s) ~ Zero, P%2$d(r_, %1$s) ~ Succ(Succ(Zero));
          run r_ where W%2$d(r_) ~ Zero;
          """
              .formatted(quoted(NAMES.get(i)), i));
    }
    assertEquals(
        NAMES.stream().map(name -> "Succ(Succ(Num{2}))").toList(),
        Pipeline.system(system.toString()).results());
  }

  @Test
  void anyNameInALambdaTerm() {
    List<String> names =
        new ArrayList<>(NAMES.stream().filter(n -> n.matches("[^\\\\λ0{}][^ {}]*")).toList());
    names.addAll(List.of("Erase", "erase", "Apply", "Amb", "Abs", "result", "a\\u000a", "end"));
    for (String encoding : List.of("need", "mlc")) {
      List<String> lines = new ArrayList<>(names.stream().map(name -> "of " + name).toList());
      List<String> expected = new ArrayList<>(lines);
      for (String name : names) {
        lines.add("%1$s = %1$s, arg: %1$s arg (%1$s it); %1$s of arg".formatted(name));
        expected.add("of arg (of it)");
      }
      String program = String.join("\n", lines);
      assertEquals(
          expected,
          Pipeline.lambda(program, "--lines", "--no-prelude", "--encoding", encoding).results());
    }
  }
}
