package inetc.generated.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.api.Inetc;
import inetc.generated.commands.ManualPage.Block;
import inetc.generated.harness.Pipeline;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The Java statements that the manual shows compile and run, and have the values in their comments.
 */
class ManualJavaTest {
  /** The programs that the pages take for granted, by the names of their classes. */
  private static final Map<String, String> PROGRAMS =
      Map.of(
          "Arith.bnl", "add = \\x y. iternat(\\r. suc(r), y, x);",
          "Power.lam", "m, n: ^ m n",
          "Trees.fun",
              """
              data Tree a = Leaf | Node(Tree a, a, Tree a);
              insert = fn x t. case t of (Leaf ~> Node(Leaf, x, Leaf),
                Node(l, y, r) ~> if x - y < 0 then Node(insert x l, y, r) else Node(l, y, insert x r));
              """,
          "Lists.fun",
              """
              map f [] = [];
              map f (x :: xs) = f x :: map f xs;
              foldl f z [] = z;
              foldl f z (x :: xs) = foldl f (f z x) xs;
              """,
          "Adder.inet",
              """
              inet 1; agent Z; agent S(pred); agent Add(result, addend);
              rule Add(r, y) >< Z => r ~ y;
              rule Add(r, y) >< S(x) => r ~ S(w), Add(w, y) ~ x;
              end
              """);

  private static final String FRAME =
      """
      import inetc.api.*;
      import inetc.runtime.*;
      import java.nio.file.*;
      import java.util.*;

      public class Shown {
        record Person(String name) {}

        static List<Person> people = List.of(new Person("A"));
        static List<Long> keys = List.of(2L, 1L), numbers = keys;

        static void expect(Object value, String start) {
          if (!String.valueOf(value).startsWith(start)) throw new AssertionError(value + ", not " + start);
        }

        public static void run(Path folder) throws Exception {
      %s
        }
      }
      """;

  /** A call with a comment that starts with its value, and not with a word. */
  private static final Pattern VALUED =
      Pattern.compile("(?m)^(\\w+\\.[^=;\n]*); +// (?![a-z]+ )([^;…\n]*).*$");

  @Test
  void theyDoWhatTheyShow(@TempDir Path folder) throws IOException, ReflectiveOperationException {
    StringBuilder statements = new StringBuilder();
    for (ManualPage page : ManualPage.all()) {
      for (Block block : page.blocks()) {
        boolean declares =
            Pattern.compile("(?m)^(private|public|static|final|import) ")
                .matcher(block.text())
                .find();
        if (block.tag().equals("java") && block.file().isEmpty() && !declares) {
          statements.append("{\n").append(block.text()).append("}\n");
        }
      }
    }
    String checked =
        VALUED
            .matcher(statements.toString().replace("Path.of(\"", "folder.resolve(\""))
            .replaceAll(
                line ->
                    Matcher.quoteReplacement(
                        "expect(%s, \"%s\");"
                            .formatted(
                                line.group(1),
                                line.group(2).replace("\\", "\\\\").replace("\"", "\\\""))));
    assertTrue(checked.contains("expect("), checked);
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-cp", classPath()));
    arguments.add(
        Files.writeString(folder.resolve("Shown.java"), FRAME.formatted(checked)).toString());
    for (Map.Entry<String, String> program : PROGRAMS.entrySet()) {
      String name = program.getKey().replaceFirst("\\..*", "");
      Path source =
          Files.writeString(
              folder.resolve(program.getKey().toLowerCase(Locale.ROOT)), program.getValue());
      if (checked.contains(name)) {
        String java = Inetc.read(source).toJava("", name);
        arguments.add(Files.writeString(folder.resolve(name + ".java"), java).toString());
      }
    }
    StringWriter messages = new StringWriter();
    PrintWriter out = new PrintWriter(messages);
    assertEquals(
        0,
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(out, out, arguments.toArray(String[]::new)),
        messages::toString);
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      loader.loadClass("Shown").getMethod("run", Path.class).invoke(null, folder);
    }
  }

  private static String classPath() {
    return Pipeline.inc("", "--classpath").text().strip()
        + File.pathSeparator
        + Pipeline.ROOT.resolve("generator/target/inetc-generator.jar");
  }
}
