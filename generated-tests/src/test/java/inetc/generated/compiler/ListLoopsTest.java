package inetc.generated.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Compiled;
import inetc.generated.harness.Pipeline;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Loops that build lists, at several ports and out of the cells that they consume. */
class ListLoopsTest {
  private static final String LISTS =
      """
      agent Int{value: int}; agent Nil; agent Cons(head, tail); agent Pair(a, b);
      agent Down(r); agent Deal(a, b); agent Digest{sum: int}(r); agent Mix{sum: int}(r, rest);
      agent Part(odd, even); agent Place(odd, even, rest); agent Twice(r); agent Copy(a, b);
      rule Down(r) >< Int{n} | n == 0 => r ~ Nil | else => r ~ Cons(Int{n}, t), Down(t) ~ Int{n - 1};
      rule Deal(a, b) >< Nil => a ~ Nil, b ~ Nil;
      rule Deal(a, b) >< Cons(x, xs) => a ~ Cons(x, t), Deal(b, t) ~ xs;
      rule Part(a, b) >< Nil => a ~ Nil, b ~ Nil;
      rule Part(a, b) >< Cons(x, xs) => Place(a, b, xs) ~ x;
      rule Place(a, b, xs) >< Int{n}
        | n % 2 == 1 => a ~ Cons(Int{n}, t), Part(t, b) ~ xs
        | else => b ~ Cons(Int{n}, t), Part(a, t) ~ xs;
      rule Copy(a, b) >< any(x...) => a ~ any(y...), b ~ any(z...), Copy(y..., z...) ~ x...;
      rule Digest{s}(r) >< Nil => r ~ Int{s};
      rule Digest{s}(r) >< Cons(x, xs) => Mix{s}(r, xs) ~ x;
      rule Mix{s}(r, xs) >< Int{n} => Digest{(s * 31 + n) % 1000003}(r) ~ xs;
      print Int{n} = n;
      """;

  /** Of {@code from}, {@code from - step} and so on, while they are positive. */
  private static long digest(int from, int step) {
    long sum = 0;
    for (int n = from; n > 0; n -= step) {
      sum = (sum * 31 + n) % 1000003;
    }
    return sum;
  }

  @ParameterizedTest
  @ValueSource(strings = {"Deal", "Part", "Copy"})
  void twoListsAtOnce(String agent) {
    StringBuilder system = new StringBuilder(LISTS);
    List<String> expected = new ArrayList<>();
    for (int n : new int[] {1, 3, 5, 200_001}) {
      system.append(
          "run Pair(a, b) where Down(%s(Digest{0}(a), Digest{0}(b))) ~ Int{%d};"
              .formatted(agent, n));
      int step = agent.equals("Copy") ? 1 : 2;
      expected.add("Pair(" + digest(n, step) + ", " + digest(n + 1 - step, step) + ")");
    }
    Compiled optimised = Pipeline.system(system.toString());
    assertEquals(expected, optimised.results());
    assertEquals(expected, optimised.run("--threads", "2").lines());
    assertTrue(optimised.java().contains("= spent != null ? spent"), optimised.java());
    Compiled plain = Pipeline.system(system.toString(), "-O0");
    assertEquals(expected, plain.results());
    assertFalse(plain.java().contains("spent"), plain.java());
  }

  /** Long lists are partly relinked and partly copied, and a walk changes only some fields. */
  @Test
  void longListsAreMergedAndWalkedInPlace() {
    String system =
        """
      agent Nil; agent Cell{n: int, mark: int}(tail); agent Up{to: int, step: int}(r); agent At{n: int};
      agent Merge(r, other); agent Race{n: int, mark: int}(r, rest); agent Mark(r); agent Digest{sum: int}(r);
      rule Up{to, step}(r) >< At{n} | n > to => r ~ Nil | else => r ~ Cell{n, step}(t), Up{to, step}(t) ~ At{n + step};
      rule Merge(r, ys) >< Nil => r ~ ys;
      rule Merge(r, ys) >< Cell{x, a}(xs) => Race{x, a}(r, xs) ~ ys;
      rule Race{x, a}(r, xs) >< Nil => r ~ Cell{x, a}(xs);
      rule Race{x, a}(r, xs) >< Cell{y, b}(ys)
        | y < x => r ~ Cell{y, b}(t), Race{x, a}(t, xs) ~ ys
        | else => r ~ Cell{x, a}(t), Race{y, b}(t, ys) ~ xs;
      rule Mark(r) >< Nil => r ~ Nil;
      rule Mark(r) >< Cell{n, mark}(xs) => r ~ Cell{n, mark + n % 3}(t), Mark(t) ~ xs;
      rule Digest{s}(r) >< Nil => r ~ At{s};
      rule Digest{s}(r) >< Cell{n, mark}(xs) => Digest{(s * 31 + n + mark) % 1000003}(r) ~ xs;
      run r where Up{600000, 2}(a) ~ At{0}, Up{600000, 6}(b) ~ At{1}, Merge(Mark(Digest{0}(r)), b) ~ a;
      """;
    long sum = 0;
    for (int n = 0; n <= 600_000; n++) {
      int step = n % 2 == 0 ? 2 : 6;
      sum = n % step < 2 ? (sum * 31 + n + step + n % 3) % 1000003 : sum;
    }
    Compiled program = Pipeline.system(system);
    assertEquals(List.of("At{" + sum + "}"), program.results());
    assertEquals(program.results(), program.run("--threads", "2").lines());
    assertTrue(program.java().contains("m.renews(rounds, 4)"), program.java());
    assertTrue(program.java().contains("m.renews(rounds, 32)"), program.java());
  }

  @Test
  void aCellIsReusedOnceWhenARuleCallsItself() {
    String system =
        """
        agent Nil; agent Cell{n: int}(tail); agent Expand(r);
        rule Expand(r) >< Nil => r ~ Nil;
        rule Expand(r) >< Cell{n}(xs)
          | n == 0 => Expand(r) ~ xs
          | else => r ~ Cell{n}(t), Expand(t) ~ Cell{n - 1}(xs);
        print Cell{n}(tail) = n " " tail;
        run r where Expand(r) ~ Cell{2}(Cell{3}(Nil));
        """;
    assertEquals(List.of("2 1 3 2 1 Nil"), Pipeline.system(system).results());
  }
}
