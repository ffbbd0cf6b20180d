package inetc.generated.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.api.Installation;
import inetc.generated.harness.Caller;
import inetc.generated.harness.Pipeline;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The built-in types of {@code .fun} in Java, and the types that programs share. */
class JavaFormsTest {
  private static final String PROGRAM =
      """
      data Person = Person(name: String, class: Char, height: Float, friends: [Person]);
      greet p = case p of (Person(n, c, h, fs) ~> (n ++ "!", [c, '😀'], h * 2.0, length fs));
      swap (a, b) = (b, a);
      push x xs = x :: xs;
      sorted : [String] -> [String];
      sorted xs = sort xs;
      groups : [[Int]] -> [[Int]];
      groups xss = xss;
      tally : [a] -> [(a, Int)];
      tally [] = [];
      tally (x :: xs) = let (same, rest) = partition (fn y. y == x) xs in (x, 1 + length same) :: tally rest;
      first xs = if null xs then Nothing else Just(head xs);
      label : (String, Char) -> [Float] -> String;
      label (s, c) xs = s ++ string [c] ++ show (sum xs);
      label
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"need", "parallel"})
  void builtInTypesCross(String strategy) {
    String body =
        """
        List<Object> all = new ArrayList<>();
        Net.Person.Of ann = new Net.Person.Of("Ann", 'a', 1.5, List.of());
        Net.Tuple4<String, List<Integer>, Double, Long> greeting =
            Net.greet(new Net.Person.Of("Bo", 'b', 0.25, new LinkedList<>(List.of(ann, ann))));
        all.add(greeting);
        all.add(ann);
        all.add(Net.swap(new Net.Tuple2<>(null, "x")).first());
        all.add(Net.tally(List.of("a", List.of(1), new String("a"), new ArrayList<>(List.of(1)), 7L)));
        all.add(Net.first(List.of(2.5)));
        all.add(Net.run(new Net.Tuple2<>("s", 0x3bb), List.of(1.0, 0.5)).replace("\\u03bb", "L"));

        List<Long> inner = new ArrayList<>(List.of(1L));
        List<List<Long>> groups = Net.groups(List.of(inner));
        inner.add(2L);
        all.add(groups);

        Net.Calls calls = Net.with(Limits.none().withInteractions(100));
        List<Integer> stack = List.of();
        for (int i = 0; i < 100_000; i++) {
          stack = calls.push(i, stack);
        }
        all.add(List.of(stack.size(), stack.get(0), stack.get(70_000), calls.statistics().interactions() < 2_000_000));

        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
          List<String> words = random.ints(random.nextInt(40), 0, 999).mapToObj(n -> ("w" + n).repeat(n % 20)).toList();
          if (!Net.sorted(words).equals(words.stream().sorted().toList())) {
            all.add(words);
          }
        }
        var out = new java.io.ByteArrayOutputStream();
        new Net().execute(new String[] {"(\\"a b\\", 'c')", "[0.5, 2.0]"}, out, out);
        all.add(out.toString().strip());
        return all.stream().map(String::valueOf).toList();
        """;
    assertEquals(
        List.of(
            "Tuple4[first=Bo!, second=[98, 128512], third=0.5, fourth=2]",
            "Of[name=Ann, class_=97, height=1.5, friends=[]]",
            "x",
            "[Tuple2[first=a, second=2], Tuple2[first=[1], second=2], Tuple2[first=7, second=1]]",
            "Just[value=2.5]",
            "sL1.5",
            "[[1]]",
            "[100000, 99999, 29999, true]",
            "\"a bc2.5\""),
        Caller.run(Pipeline.mlc(PROGRAM, "--lang", "fun", "--strategy", strategy).text(), body));
  }

  private String generate(String file, String text, String className, String... options)
      throws IOException {
    Path program = Files.writeString(folder.resolve(file), text);
    String java = folder.resolve(className + ".java").toString();
    String system = Pipeline.mlc("", program.toString()).text();
    assertEquals(
        "", Pipeline.inc(system, Pipeline.concat(options, "--package", "demo", "-o", java)).text());
    return java;
  }

  @Test
  void twoProgramsShareAnImportedType() throws Exception {
    String[] shared = {"--types", "shapes.fun=demo.Shapes"};
    String caller =
        """
        package demo;
        public class Use implements java.util.concurrent.Callable<Object> {
          public Object call() {
            Shapes.Shape shape = Make.boxed(3);

            return shape + " " + Measure.size(shape) + " " + Measure.size(new Shapes.Shape.Dot());
          }
        }
        """;
    List<String> files =
        List.of(
            generate("shapes.fun", "data Shape = Dot | Box(size: Maybe (Int, Int));", "Shapes"),
            generate(
                "make.fun",
                "import \"shapes.fun\"; boxed n = Box(Just((n, n + 1)));",
                "Make",
                shared),
            generate(
                "measure.fun",
                "import \"shapes.fun\"; size Dot = Nothing; size (Box(s)) = s;",
                "Measure",
                shared),
            Files.writeString(folder.resolve("Use.java"), caller).toString());
    List<String> arguments =
        new ArrayList<>(List.of("-Xlint:all", "-Werror", "-proc:none", "-d", folder.toString()));
    arguments.addAll(List.of("-cp", Installation.runtimeJar().toString()));
    arguments.addAll(files);
    assertEquals(
        0,
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(System.out, System.out, arguments.toArray(String[]::new)));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      assertEquals(
          "Box[size=Just[value=Tuple2[first=3, second=4]]] Just[value=Tuple2[first=3, second=4]] Nothing[]",
          ((Callable<?>) loader.loadClass("demo.Use").getConstructor().newInstance()).call());
    }
    String system = Pipeline.mlc("", folder.resolve("make.fun").toString()).text();
    assertTrue(
        Pipeline.inc(system, "--types", "shape.fun=demo.Shapes")
            .err()
            .contains("no type from 'shape.fun' is in a method; there are some from shapes.fun"));
  }
}
