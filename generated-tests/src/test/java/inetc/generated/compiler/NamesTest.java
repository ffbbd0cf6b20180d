package inetc.generated.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inetc.generated.harness.Compiled;
import inetc.generated.harness.Pipeline;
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
    assertNoFilesDifferOnlyInCase(compiled);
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

  private static final List<String> CAPITALISED =
      List.of(
          "Net",
          "NET",
          "Object",
          "String",
          "Long",
          "Boolean",
          "List",
          "Record",
          "Override",
          "Math",
          "System",
          "Port",
          "Wire",
          "Agent",
          "Machine",
          "Program",
          "Tree",
          "Term",
          "Limits",
          "Calls",
          "Of",
          "PROGRAM",
          "TAG",
          "A",
          "B",
          "Aa",
          "AA",
          "Amb",
          "Eval",
          "Read",
          "Net_Part1",
          "StepTable",
          "É",
          "Ü",
          "X'",
          "N".repeat(1000),
          "N".repeat(1001));

  private static void assertNoFilesDifferOnlyInCase(Compiled compiled) throws IOException {
    List<String> files =
        compiled.classFiles().stream().map(f -> f.toString().toLowerCase(Locale.ROOT)).toList();
    assertEquals(files.size(), files.stream().distinct().count(), "files that differ only in case");
  }

  /** These also name Java's public types, methods and parameters. */
  @Test
  void anyNameForATypeAConstructorOrADefinition() throws IOException {
    List<String> small =
        new ArrayList<>(NAMES.stream().filter(n -> n.matches("[a-z名]\\p{L}*")).toList());
    small.addAll(
        List.of("with", "run", "call", "evaluate", "execute", "make", "tO", "to", "é", "x'"));
    StringBuilder program = new StringBuilder();
    List<String> fields = new ArrayList<>();
    List<String> printed = new ArrayList<>();
    for (int i = 0; i < CAPITALISED.size(); i++) {
      String name = CAPITALISED.get(i);
      String other = CAPITALISED.get((i + 1) % CAPITALISED.size());
      program.append(
          "data %1$s a = %2$s(a, Bool) | Else%3$s; make%3$s = fn x. %2$s(x, True);\n"
              .formatted(name, other, i));
      fields.add("make" + i + " " + i);
      printed.add(other + "(" + i + ", True)");
    }
    for (String name : small) {
      program.append("%1$s = fn %1$s. %1$s + 1;\n".formatted(name));
      fields.add(name + " 1");
      printed.add("2");
    }
    program.append("data Both a b = Both(a, b);");
    fields.forEach(field -> program.append("Both(").append(field).append(", "));
    program.append("0").append(")".repeat(fields.size()));
    Compiled compiled = Pipeline.functional("fun", program.toString());
    assertEquals(
        List.of("Both(" + String.join(", Both(", printed) + ", 0" + ")".repeat(fields.size())),
        compiled.results());
    assertNoFilesDifferOnlyInCase(compiled);
  }

  @Test
  void anyNameForAConstantOrAnInplaAgent() {
    List<String> ascii = CAPITALISED.stream().filter(name -> name.matches("[\\w']+")).toList();
    String inpla =
        String.join("", ascii.stream().map(name -> "x ~ " + name + "; x; free x;\n").toList());
    assertEquals(ascii, Pipeline.compile(inpla, "--lang", "inpla").results());
    assertEquals(
        CAPITALISED,
        Pipeline.functional("rho", String.join("\n", CAPITALISED), "--lines").results());
  }

  @Test
  void anyNameForANodeOrItsPort() {
    List<String> names = NAMES.stream().filter(name -> !name.matches("@.*|.* .*")).toList();
    StringBuilder program = new StringBuilder("* (zero) -> value!\n");
    names.forEach(name -> program.append("* (%1$s) %1$s -> value!\n. zero %1$s\n".formatted(name)));
    assertEquals(
        names.stream().map(name -> name + "(zero)").toList(),
        Pipeline.compile(program.toString(), "--lang", "stack").results());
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
