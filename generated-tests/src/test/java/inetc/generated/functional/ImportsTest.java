package inetc.generated.functional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import inetc.functional.syntax.Imports;
import inetc.generated.harness.Compiled;
import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import inetc.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code import "file.fun";} */
class ImportsTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private String rejection(String main) throws IOException {
    Outcome outcome = Pipeline.mlc("", write("main.fun", main).toString());
    assertEquals(1, outcome.status());
    return outcome.err().lines().findFirst().orElseThrow().replace(folder + "/", "");
  }

  @Test
  void aFileIsReadOnceAndKeepsItsOwnNames() throws IOException {
    Path shape =
        write(
            "lib/shape.fun",
            "data Shape = Square Int; side = 2; area (Square n) = n * side; area (Square 1)");
    Path left = write("lib/left.fun", "import \"shape.fun\"; small = Square 1; unused = 0;");
    Path right =
        write("right.fun", "import \"./lib/../lib/shape.fun\"; ratio n = 100 / n; unused = 1;");
    Path main =
        write(
            "main.fun",
            "import \"lib/left.fun\"; import \"right.fun\"; side = 10; fn n. (area small, side, ratio n)");
    String system = Pipeline.mlc("", main.toString()).text();
    assertFalse(system.contains("unused"), system);
    Compiled compiled = Pipeline.compile(system);
    assertEquals(List.of("(2, 10, 25)"), compiled.run("4").lines());
    assertEquals("error: " + right + ":1:44: division by zero\n", compiled.run("0").err());
    assertEquals(List.of(left, right, shape), Imports.of(Source.read(main)));
  }

  @Test
  void mistakesPointIntoTheirFiles() throws IOException {
    write("a.fun", "import \"b.fun\";");
    write("b.fun", "x = 1;\nimport \"a.fun\";");
    write("one.fun", "x = 1;");
    write("two.fun", "x = 2;");
    write("typo.fun", "f x = x + 1;\ng = f true;");
    assertEquals(
        "b.fun:2:8: error: the imports form a cycle: a.fun -> b.fun -> a.fun",
        rejection("import \"a.fun\"; 1"));
    assertEquals(
        "main.fun:1:8: error: the imports form a cycle: main.fun -> main.fun",
        rejection("import \"main.fun\"; 1"));
    assertEquals(
        "main.fun:1:8: error: cannot import one: there is no such file; add .fun",
        rejection("import \"one\"; 1"));
    assertEquals(
        List.of(folder.resolve("one")), Imports.of(Source.read(folder.resolve("main.fun"))));
    assertEquals(
        "main.fun:1:37: error: 'x' is ambiguous: it is defined in one.fun and two.fun",
        rejection("import \"one.fun\"; import \"two.fun\"; x"));
    assertEquals(
        "typo.fun:2:7: error: unknown name 'true'; write True or False",
        rejection("import \"typo.fun\"; 1"));
  }
}
