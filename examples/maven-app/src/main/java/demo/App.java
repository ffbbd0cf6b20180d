package demo;

import demo.Trees.Tree;
import inetc.runtime.Limits;
import java.time.Duration;
import java.util.List;

/** Calls the classes that the plugin makes from the programs in {@code src/main/inet/demo}. */
public final class App {
  private App() {}

  public static void main(String[] args) {
    report().forEach(System.out::println);
  }

  static List<String> report() {
    Tree<Long> tree = new Tree.Leaf<>();
    for (long key : List.of(2L, 3L, 1L)) {
      tree = Trees.insert(key, tree);
    }
    Arith.Calls limited = Arith.with(Limits.none().withTimeout(Duration.ofSeconds(10)));
    return List.of(
        "2 + 3 = " + Arith.add(2, 3),
        "backwards: " + Arith.reverse(List.of("a", "b", "c")),
        "nodes: " + Trees.size(tree),
        "2 to the 10 = " + Power.run(2, 10).toNumber().orElseThrow(),
        "sum: "
            + limited.sum(List.of(1L, 2L, 3L))
            + " in "
            + limited.statistics().calls()
            + " call");
  }
}
