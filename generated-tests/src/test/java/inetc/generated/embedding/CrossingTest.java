package inetc.generated.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inetc.generated.harness.Caller;
import inetc.generated.harness.Pipeline;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Values that cross a layer at a time, and functions that cross in both directions. */
class CrossingTest {
  private static final String PROGRAM =
      """
      data List a = Nil | Cons(a, List a);
      data Tree a = Leaf | Node(Tree a, a, Tree a);
      data Stepper = Stepper(Int, Int -> Stepper);
      data Box a = Box(a);
      data Nest a = End | Nest(a, Nest (Box a));
      insert = fn key tree. case tree of (
        Leaf ~> Node(Leaf, key, Leaf),
        Node(left, k, right) ~>
          if key < k then Node(insert key left, k, right) else Node(left, k, insert key right));
      size = fold_Tree 0 (fn left key right. left + 1 + right);
      down = fn n. if n == 0 then Nil else Cons(n, down (n - 1));
      rest = fn xs. case xs of (Cons(_, t) ~> t, _ ~> Nil);
      both = fn x. Cons(x, Cons(x, Nil));
      map = fn f xs. case xs of (Nil ~> Nil, Cons(h, t) ~> Cons(f h, map f t));
      foldl = fn f s xs. case xs of (Nil ~> s, Cons(h, t) ~> foldl f (f s h) t);
      keep = fn p xs. case xs of (
        Nil ~> Nil, Cons(h, t) ~> if p h then Cons(h, keep p t) else keep p t);
      counter = fn n. Stepper(n, fn step. counter (n + step));
      step = fn m x. case m of (Stepper(_, next) ~> next x);
      rebox = fn b. case b of (Box(f) ~> if f 0 == 0 then Box(f) else Box(f));
      counting = fn t. let more = insert 0 t in Box(fn a b. size more + a * b);
      withSuccessor = fn use. use (fn x. x + 1) + 1;
      nest = fn x. Nest(x, Nest(Box(x), End));
      """;

  private static Object run(String strategy, String body) {
    return Caller.run(Pipeline.mlc(PROGRAM, "--lang", "fun", "--strategy", strategy).text(), body);
  }

  @ParameterizedTest
  @ValueSource(strings = {"name", "need", "value", "parallel"})
  void functionsCrossBothWays(String strategy) {
    String body =
        """
        List<Object> all = new ArrayList<>();
        all.add(Net.map(n -> "n" + n, Net.down(2)));
        all.add(Net.foldl((String s, Long n) -> s + n, "", Net.down(3)));
        all.add(Net.keep(n -> n % 2 == 0, Net.down(3)));
        all.add(Net.withSuccessor(f -> f.apply(f.apply(40L))));
        Net.Stepper.Of machine = (Net.Stepper.Of) Net.counter(1);
        for (long i = 0; i < 300; i++) {
          machine = (Net.Stepper.Of) (i % 2 == 0 ? machine.x2().apply(2L) : Net.step(machine, 1));
        }
        all.add(machine.x1());
        var count = ((Net.Box.Of<java.util.function.BiFunction<Long, Long, Long>>)
            Net.counting(Net.insert(1, Net.insert(2, new Net.Tree.Leaf<>())))).x();
        all.add(java.util.stream.LongStream.range(0, 100).parallel().map(n -> count.apply(n, 2L)).sum());
        java.util.function.Function<Long, Long> own = x -> x;
        all.add(Net.rebox(new Net.Box.Of<>(own)).equals(new Net.Box.Of<>(own)));
        all.add(Net.nest("a"));
        for (RuntimeException thrown : List.of(new ArithmeticException(), new LimitException("mine"))) {
          try {
            Net.with(Limits.none().withThreads(2)).map(n -> { throw thrown; }, Net.down(3));
          } catch (RuntimeException caught) {
            all.add(caught == thrown);
          }
        }
        try {
          Net.keep(n -> null, Net.down(1));
        } catch (IllegalArgumentException e) {
          all.add(e.getMessage());
        }
        return all.stream().map(String::valueOf).toList();
        """;
    assertEquals(
        List.of(
            "Cons[head=n2, tail=Cons[head=n1, tail=Nil[]]]",
            "321",
            "Cons[head=2, tail=Nil[]]",
            "43",
            "451",
            "10200",
            "true",
            "Nest[x1=a, x2=Nest[x1=Of[x=a], x2=End[]]]".replace("Nest[", "Of["),
            "true",
            "true",
            "the result of a function: expected a value of type Bool, not 'null'"),
        run(strategy, body));
  }

  @ParameterizedTest
  @ValueSource(strings = {"need", "parallel"})
  void aCallCostsWhatItTouches(String strategy) {
    String body =
        """
        Net.Tree<Long> tree = new Net.Tree.Leaf<>();
        for (long key = 0; key < 20_000; key++) {
          tree = Net.insert(key * 7919 % 20_011, tree);
        }
        Net.Calls calls = Net.with(Limits.none());
        Net.Tree.Node<Long> before = (Net.Tree.Node<Long>) tree;
        Net.Tree.Node<Long> after = (Net.Tree.Node<Long>) calls.insert(-1, tree);
        Net.List.Cons<Long> list = (Net.List.Cons<Long>) Net.down(100_000);
        Net.List.Cons<Net.List<Long>> twice = (Net.List.Cons<Net.List<Long>>) calls.<Net.List<Long>>both(list);
        return List.of(after.x3() == before.x3(), calls.rest(list) == list.tail(), twice.head() == list,
            calls.statistics().interactions() < 100, Net.size(after), Net.size(before));
        """;
    assertEquals(List.of(true, true, true, true, 20_001L, 20_000L), run(strategy, body));
  }

  @Test
  void recordsOfAMillionCompareAndPrint() {
    String body =
        """
        Net.List<Long> a = Net.down(1_000_000);
        Net.List<Long> b = Net.down(1_000_000);
        Net.List<Long> c = Net.map(n -> n == 1 ? 0 : n, b);
        Object deep = 0;
        Object twin = 0;
        for (int i = 0; i < 100_000; i++) {
          deep = new Net.Box.Of<>(List.of(deep));
          twin = new Net.Box.Of<>(new LinkedList<>(List.of(twin)));
        }
        String text = a.toString();
        return List.of(a.equals(b), a.hashCode() == b.hashCode(), a.equals(c), a.hashCode() == c.hashCode(),
            a.equals(null), text.substring(0, 42), text.length(),
            deep.equals(twin), deep.hashCode() == twin.hashCode(), deep.toString().length());
        """;
    assertEquals(
        List.of(
            true,
            true,
            false,
            false,
            false,
            "Cons[head=1000000, tail=Cons[head=999999, ",
            5_888_896 + 18 * 1_000_000 + 5,
            true,
            true,
            800_001),
        run("parallel", body));
  }
}
