/** red-black.fun with a record and methods. */
public class RedBlack {
  record Node(boolean red, Node left, long key, Node right) {}

  static boolean isRed(Node t) {
    return t != null && t.red;
  }

  static Node even(Node a, long x, Node b, long y, Node c, long z, Node d) {
    return new Node(true, new Node(false, a, x, b), y, new Node(false, c, z, d));
  }

  static Node balance(boolean red, Node l, long key, Node r) {
    if (!red && isRed(l) && isRed(l.left)) {
      return even(l.left.left, l.left.key, l.left.right, l.key, l.right, key, r);
    } else if (!red && isRed(l) && isRed(l.right)) {
      return even(l.left, l.key, l.right.left, l.right.key, l.right.right, key, r);
    } else if (!red && isRed(r) && isRed(r.left)) {
      return even(l, key, r.left.left, r.left.key, r.left.right, r.key, r.right);
    } else if (!red && isRed(r) && isRed(r.right)) {
      return even(l, key, r.left, r.key, r.right.left, r.right.key, r.right.right);
    }
    return new Node(red, l, key, r);
  }

  static Node ins(long k, Node t) {
    if (t == null) {
      return new Node(true, null, k, null);
    } else if (k < t.key) {
      return balance(t.red, ins(k, t.left), t.key, t.right);
    }
    return k > t.key ? balance(t.red, t.left, t.key, ins(k, t.right)) : t;
  }

  static boolean member(long k, Node root) {
    Node t = root;
    while (t != null && t.key != k) {
      t = k < t.key ? t.left : t.right;
    }
    return t != null;
  }

  public static void main(String[] args) {
    Node tree = null;
    for (long n = 0, seed = 1; n < 1000000; n++, seed = seed * 48271 % 2147483647) {
      Node grown = ins(seed % 1000000, tree);
      tree = new Node(false, grown.left, grown.key, grown.right);
    }
    long found = 0;
    for (long n = 2000000; n > 0; n--) {
      found += member(n * 7919 % 1000000, tree) ? 1 : 0;
    }
    System.out.println(found);
  }
}
