/** bitonic.fun with records and methods. */
public class Bitonic {
  sealed interface Tree {}

  record Leaf(long value) implements Tree {}

  record Fork(Tree left, Tree right) implements Tree {}

  static Tree grow(long depth, long x) {
    return depth == 0 ? new Leaf(x) : new Fork(grow(depth - 1, 2 * x + 1), grow(depth - 1, 2 * x));
  }

  static long total(Tree t) {
    return t instanceof Fork f ? (total(f.left) + total(f.right)) % 16777216 : ((Leaf) t).value;
  }

  static Fork exchange(boolean down, Tree a, Tree b) {
    if (a instanceof Leaf x && b instanceof Leaf y) {
      return x.value > y.value == down ? new Fork(x, y) : new Fork(y, x);
    }
    Fork first = exchange(down, ((Fork) a).left, ((Fork) b).left);
    Fork second = exchange(down, ((Fork) a).right, ((Fork) b).right);
    return new Fork(new Fork(first.left, second.left), new Fork(first.right, second.right));
  }

  static Tree merge(boolean down, Tree t) {
    if (!(t instanceof Fork f)) {
      return t;
    }
    Fork halves = exchange(down, f.left, f.right);
    return new Fork(merge(down, halves.left), merge(down, halves.right));
  }

  static Tree sort(boolean down, Tree t) {
    return t instanceof Fork f ? merge(down, new Fork(sort(false, f.left), sort(true, f.right))) : t;
  }

  public static void main(String[] args) {
    System.out.println(total(sort(false, grow(16, 0))));
  }
}
