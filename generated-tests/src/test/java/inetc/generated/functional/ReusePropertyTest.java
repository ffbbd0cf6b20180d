package inetc.generated.functional;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inetc.generated.harness.Compiled;
import inetc.generated.harness.Pipeline;
import inetc.generated.harness.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AddLifecycleHook;

/**
 * Random functions that take a cell apart, make a call which may change a list in place, and then
 * go on with the cell, its parts or the call's result. Each has a list type of its own, so that
 * what one shares does not keep another from reusing.
 */
@AddLifecycleHook(Samples.class)
final class ReusePropertyTest {
  private static final int FUNCTIONS = 16;

  /** A {@code #} stands for the function's number. */
  private static final String TEMPLATE =
      """
      data L# = N# | C#(Int, L#);
      down# n = if n == 0 then N# else C#(n, down# (n - 1));
      bump# xs = case xs of (N# -> N#, C#(x, t) -> C#(x + 1, bump# t));
      hash# xs = case xs of (N# -> 1, C#(x, t) -> (x + 31 * hash# t) % 1009);
      walk# xs = case xs of (N# -> N#, C#(x, t) -> let r = MADE in if hash# SEEN % 3 > 0 then YES else NO);
      """;

  private record Cell(long head, Cell tail) {}

  private record Shape(String made, String seen, String yes, String no) {
    static Shape of(Random random) {
      String[] lists = {"t", "xs", "r", "(C#(x, t))", "(C#(x, N#))", "(C#(x + 1, r))"};
      String[] ends = {
        "walk# t",
        "C#(x, walk# t)",
        "C#(x + 1, walk# t)",
        "C#(x + 1, t)",
        "C#(x, t)",
        "C#(x, r)",
        "r",
        "xs"
      };
      return new Shape(
          "bump# " + List.of("t", "xs", "(C#(x, t))", "(C#(x, N#))").get(random.nextInt(4)),
          lists[random.nextInt(lists.length)],
          ends[random.nextInt(4)],
          ends[random.nextInt(ends.length)]);
    }

    String text() {
      return TEMPLATE
          .replace("MADE", made)
          .replace("SEEN", seen)
          .replace("YES", yes)
          .replace("NO", no);
    }

    Cell walk(Cell xs) {
      if (xs == null) {
        return null;
      }
      Cell r = bump(value(made.substring("bump# ".length()), xs, null));
      return value(hash(value(seen, xs, r)) % 3 > 0 ? yes : no, xs, r);
    }

    private Cell value(String term, Cell xs, Cell r) {
      if (term.startsWith("(")) {
        return value(term.substring(1, term.length() - 1), xs, r);
      } else if (term.startsWith("C#")) {
        String tail = term.substring(term.indexOf(", ") + 2, term.length() - 1);
        return new Cell(xs.head + (term.contains("+") ? 1 : 0), value(tail, xs, r));
      }
      return switch (term) {
        case "t" -> xs.tail;
        case "xs" -> xs;
        case "r" -> r;
        case "N#" -> null;
        default -> walk(xs.tail);
      };
    }
  }

  private static Cell down(int n) {
    return n == 0 ? null : new Cell(n, down(n - 1));
  }

  private static Cell bump(Cell xs) {
    return xs == null ? null : new Cell(xs.head + 1, bump(xs.tail));
  }

  private static long hash(Cell xs) {
    return xs == null ? 1 : (xs.head + 31 * hash(xs.tail)) % 1009;
  }

  @Property(seed = "1", tries = 1, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void noHolderSeesACellChange(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder program = new StringBuilder();
    List<String> terms = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < FUNCTIONS; i++) {
      Shape shape = Shape.of(random);
      program.append(shape.text().replace("#", "" + i));
      // The longest list is deeper than the stack that a caller lends.
      for (int length : new int[] {3, 8, 9, 300}) {
        terms.add("hash# (walk# (down# %d))".formatted(length).replace("#", "" + i));
        expected.add("" + hash(shape.walk(down(length))));
      }
    }
    for (String strategy : List.of("parallel", "value")) {
      Compiled compiled =
          Pipeline.functional(
              "fun", program + String.join("\n", terms), "--lines", "-O0", "--strategy", strategy);
      assertEquals(expected, compiled.program().evaluate(), program::toString);
      assertEquals(expected, compiled.run("--threads", "3").lines(), program::toString);
    }
  }
}
