package inetc.generated.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inetc.api.InMemoryCompiler;
import inetc.api.Inetc;
import inetc.api.Installation;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A generated class may have the name of any class that it uses, and so may its neighbours. */
class ClassNamesTest {
  private static final String PROGRAM =
      "data Call = Call(Int); data Tree = Leaf | Fork(Tree, Call); grow = fn t. Fork(t, Call(1 + 1));"
          + " twice = fn f x. f (f x); twice grow Leaf";

  @TempDir Path folder;

  private Path write(String packageName, String name, boolean standalone) throws IOException {
    Path file = Files.createDirectories(folder.resolve(packageName)).resolve(name + ".java");
    return Files.writeString(
        file, Inetc.of("a.fun", PROGRAM).standalone(standalone).toJava(packageName, name));
  }

  private void compileAndRun(List<Path> files) throws Exception {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-cp", Installation.runtimeJar().toString()));
    files.forEach(file -> arguments.add(file.toString()));
    StringWriter messages = new StringWriter();
    PrintWriter out = new PrintWriter(messages);
    ToolProvider.findFirst("javac").orElseThrow().run(out, out, arguments.toArray(String[]::new));
    assertEquals("", messages.toString());
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      for (Path file : files) {
        String name =
            folder
                .relativize(file)
                .toString()
                .replaceAll("[/\\\\]", ".")
                .replaceFirst("\\.java$", "");
        assertEquals(
            "Fork[x1=Fork[x1=Leaf[], x2=Of[x=2]], x2=Of[x=2]]",
            String.valueOf(loader.loadClass(name).getMethod("run").invoke(null))
                .replace("Call[", "Of["),
            name);
      }
    }
  }

  @Test
  void theyShareOnePackage() throws Exception {
    List<Path> files = new ArrayList<>();
    for (String name :
        "Tree Math Program Machine Object String Override Function Calls".split(" ", -1)) {
      files.add(write("demo", name, false));
    }
    compileAndRun(files);
  }

  @Test
  void aTypeVariableGivesWay() {
    String java = Inetc.of("a.fun", "first a b = a; first 1 2").toJava("", "A");
    assertEquals(List.of("1"), InMemoryCompiler.load("A", java).evaluate());
  }

  @Test
  void aStandaloneFileGivesWayToo() throws Exception {
    compileAndRun(
        List.of(write("a", "Machine", true), write("b", "List", true), write("c", "Math", true)));
  }
}
