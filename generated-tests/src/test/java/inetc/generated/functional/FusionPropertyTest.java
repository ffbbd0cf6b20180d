package inetc.generated.functional;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inetc.generated.harness.Compiled;
import inetc.generated.harness.Pipeline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/**
 * Random pipelines over lists, against the same on Java's lists. Their parts are fused or shared,
 * changed in place or copied, and long enough to be read before they are finished.
 */
final class FusionPropertyTest {
  private static final int PROGRAMS = 10;
  private static final long MODULUS = 1009;

  private static final String LIBRARY =
      """
      stutter [] = []; stutter (x :: t) = x :: x :: stutter t;
      swap (a :: b :: t) = b :: a :: swap t; swap rest = rest;
      sums a [] = [a]; sums a (x :: t) = a :: sums ((a + x) % 1009) t;
      below k [] = []; below k (x :: t) = if x < k then x :: below k t else [];
      find k [] = k; find k (x :: t) = if x % 7 == 0 then x else find (k + 1) t;
      hash [] = 1; hash (x :: t) = (x + 31 * hash t) % 1009;
      """;

  private record Items(String text, List<Long> values) {}

  private record Sum(String text, long value) {}

  private static final class Writer {
    final Random random;
    final List<Items> named = new ArrayList<>();

    Writer(Random random) {
      this.random = random;
    }

    Sum sum(int depth) {
      if (depth > 0 && random.nextInt(3) == 0) {
        Items bound = items(3);
        String name = "xs" + named.size();
        named.add(new Items(name, bound.values));
        Sum first = sum(depth - 1);
        Sum second = sum(depth - 1);
        named.remove(named.size() - 1);
        String body =
            random.nextBoolean()
                ? first.text + " + " + second.text
                : "if " + first.text + " < 0 then 0 else " + first.text + " + " + second.text;
        return new Sum(
            "(let " + name + " = " + bound.text + " in " + body + ")", first.value + second.value);
      }
      Items from = items(3);
      List<Long> values = from.values;
      return switch (random.nextInt(5)) {
        case 0 -> new Sum("(sum " + from.text + ")", values.stream().mapToLong(x -> x).sum());
        case 1 -> new Sum("(length " + from.text + ")", values.size());
        case 2 ->
            new Sum(
                "(find 0 " + from.text + ")",
                values.stream().filter(x -> x % 7 == 0).findFirst().orElse((long) values.size()));
        case 3 ->
            new Sum(
                "(foldl (fn a x. (3 * a + x) % 1009) 1 " + from.text + ")",
                values.stream().reduce(1L, (a, x) -> (3 * a + x) % MODULUS));
        default ->
            new Sum(
                "(hash " + from.text + ")",
                reversed(values).stream().reduce(1L, (a, x) -> (x + 31 * a) % MODULUS));
      };
    }

    Items items(int depth) {
      if (depth == 0 || random.nextInt(5) == 0) {
        int size = random.nextBoolean() ? random.nextInt(6) : random.nextInt(3000);
        return !named.isEmpty() && random.nextInt(4) > 0
            ? named.get(random.nextInt(named.size()))
            : new Items("(range 1 " + size + ")", LongStream.rangeClosed(1, size).boxed().toList());
      }
      Items from = items(depth - 1);
      List<Long> in = from.values;
      long k = 2L + random.nextInt(5);
      List<Long> out = new ArrayList<>();
      String function;
      switch (random.nextInt(9)) {
        case 0 -> {
          function = "(fn k. map (fn x. x * k % 1009)) " + k;
          in.forEach(x -> out.add(x * k % MODULUS));
        }
        case 1 -> {
          function = "map (fn x. x + " + k + ")";
          in.forEach(x -> out.add(x + k));
        }
        case 2 -> {
          function = "filter (fn x. x % " + k + " != 0)";
          in.stream().filter(x -> x % k != 0).forEach(out::add);
        }
        case 3 -> {
          function = "stutter";
          in.forEach(x -> out.addAll(List.of(x, x)));
        }
        case 4 -> {
          function = "swap";
          IntStream.range(0, in.size())
              .forEach(i -> out.add(in.get(Math.min(i ^ 1, in.size() - 1))));
        }
        case 5 -> {
          function = "sums " + k;
          out.add(k);
          in.forEach(x -> out.add((out.get(out.size() - 1) + x) % MODULUS));
        }
        case 6 -> {
          function = "below " + 200 * k;
          in.stream().takeWhile(x -> x < 200 * k).forEach(out::add);
        }
        case 7 -> {
          function = "reverse";
          out.addAll(reversed(in));
        }
        default -> {
          Items second = items(depth - 1);
          return new Items(
              "(" + from.text + " ++ " + second.text + ")",
              Stream.concat(in.stream(), second.values.stream()).toList());
        }
      }
      return new Items("(" + function + " " + from.text + ")", out);
    }
  }

  private static List<Long> reversed(List<Long> values) {
    List<Long> copy = new ArrayList<>(values);
    Collections.reverse(copy);
    return copy;
  }

  @Property(seed = "1", tries = 1, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void pipelinesGiveWhatListsInJavaDo(@ForAll long seed) {
    Random random = new Random(seed);
    // What is reused depends on all that a system holds, so some have only one term.
    for (String strategy : List.of("parallel", "need", "value")) {
      check(random, strategy, PROGRAMS);
      check(random, strategy, 1);
    }
  }

  private static void check(Random random, String strategy, int count) {
    List<Sum> sums = Stream.generate(() -> new Writer(random).sum(2)).limit(count).toList();
    String program = LIBRARY + sums.stream().map(Sum::text).collect(Collectors.joining("\n"));
    Compiled compiled = Pipeline.functional("fun", program, "--lines", "--strategy", strategy);
    List<String> expected = sums.stream().map(sum -> String.valueOf(sum.value)).toList();
    for (String threads : List.of("1", "3")) {
      assertEquals(expected, compiled.run("--threads", threads).lines(), strategy + "\n" + program);
    }
  }
}
