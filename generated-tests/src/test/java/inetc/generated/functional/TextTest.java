package inetc.generated.functional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Pipeline;
import inetc.runtime.TextRope;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The attribute type {@code text}, beside {@link String}. */
class TextTest {
  /** Any earlier text may be extended again, so no two may write into one part of a buffer. */
  @Property(tries = 30, seed = "1")
  void aRopeIsTheStringOfItsParts(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> strings = new ArrayList<>(List.of("", "a", "é😀", "x".repeat(30), "y".repeat(70)));
    List<CharSequence> ropes = new ArrayList<>(strings);
    while (strings.size() < 400) {
      int a = random.nextBoolean() ? strings.size() - 1 : random.nextInt(strings.size());
      int b = random.nextInt(random.nextInt(30) == 0 ? strings.size() : 5);
      strings.add(strings.get(a) + strings.get(b));
      ropes.add(TextRope.join(ropes.get(a), ropes.get(b)));
      if (random.nextInt(20) == 0) {
        assertEquals(strings.get(a), ropes.get(a).toString());
      }
    }
    for (int i = strings.size() - 1; i >= 0; i--) {
      int[] points = strings.get(i).codePoints().toArray();
      int from = random.nextInt(points.length + 1);
      assertEquals(points.length, TextRope.size(ropes.get(i)));
      assertEquals(
          new String(points, from, points.length - from),
          TextRope.slice(ropes.get(i), from, Long.MAX_VALUE).toString());
      if (from < points.length) {
        assertEquals(points[from], TextRope.code(ropes.get(i), from));
      }
    }
  }

  @Test
  void aSystemComputesWithTexts() {
    String system =
        """
        agent T{s: text}; agent F(r); agent R{a: text, b: bool, c: int, d: string, e: float};
        print R{a, b, c, d, e} = a:`in quotes` " " b " " c:`in quotes` " " d " " e;
        rule F(r) >< T{s} => r ~ R{slice(s + char(10), 1, 9), s < "b" && s != "a", code(s, 1), quote(s), floor(float("2.5"))};
        run r where F(r) ~ T{"a€"};
        """;
    assertEquals(List.of("\"€\\n\" true '€' \"a€\" 2.0"), Pipeline.system(system).results());
  }

  @Test
  void placesSurviveTheTextOfASystemUnlessItsArithmeticIsEdited() {
    String system = Pipeline.mlc("fn n. 1 + 6 / n", "--lang", "fun").text();
    assertEquals(system, Pipeline.inc(system, "--emit", "inet").text());
    assertEquals(
        "error: <stdin>:1:11: division by zero\n", Pipeline.compile(system).run("0").err());
    String edited = Pipeline.compile(system.replace("1 + 6", "1 + 2 * 3")).run("0").err();
    assertTrue(edited.contains("division by zero") && !edited.contains("1:11"), edited);
  }
}
