import java.util.function.BiFunction;

/** The loop of inserts.fun in Java. It calls the generated insert or, given "java", its own. */
public final class Inserts {
  public static void main(String[] args) {
    BiFunction<Long, Net.Tree<Long>, Net.Tree<Long>> insert =
        args[0].equals("java") ? Inserts::insert : Net::insert;
    Net.Tree<Long> tree = new Net.Tree.Leaf<>();
    long key = 1;
    for (int i = 0; i < 1_000_000; i++) {
      tree = insert.apply(key, tree);
      key = key * 48271 % 2147483647;
    }
    System.out.println(Net.height(tree));
  }

  private static Net.Tree<Long> insert(Long key, Net.Tree<Long> tree) {
    if (!(tree instanceof Net.Tree.Node<Long> node)) {
      return new Net.Tree.Node<>(tree, key, tree);
    }
    return key < node.x2()
        ? new Net.Tree.Node<>(insert(key, node.x1()), node.x2(), node.x3())
        : new Net.Tree.Node<>(node.x1(), node.x2(), insert(key, node.x3()));
  }
}
