package inetc.runtime;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Set;

/**
 * An immutable labelled tree: the value of a {@code tree} attribute, and the form in which results
 * are printed. Subtrees may be shared, and no operation recurses, so any depth is safe.
 */
public abstract sealed class Tree {
  /** A form, or an agent of a result. Its first {@code attributes} children are attributes. */
  static final class Node extends Tree {
    private static final Node HOLE = new Node("[]", 0, new Tree[0], true);

    final String label;
    final int attributes;
    final Tree[] children;
    final boolean hasHole;

    Node(String label, int attributes, Tree[] children, boolean hasHole) {
      this.label = label;
      this.attributes = attributes;
      this.children = children;
      this.hasHole = hasHole;
    }
  }

  /** A form with two fields and no hole. Large trees are mostly these, so it has no array. */
  static final class Pair extends Tree {
    final String label;
    final Tree first;
    final Tree second;

    Pair(String label, Tree first, Tree second) {
      this.label = label;
      this.first = first;
      this.second = second;
    }
  }

  /** A boxed int, float, bool or string. */
  static final class Leaf extends Tree {
    final Object value;

    Leaf(Object value) {
      this.value = value;
    }
  }

  /** Differs from every other symbol, and gets its name only when it is printed. */
  static final class Symbol extends Tree {}

  private Tree() {}

  public static Tree node(String form, Tree... children) {
    boolean hasHole = false;
    for (Tree child : children) {
      hasHole |= child.hasHole();
    }
    return children.length == 2 && !hasHole
        ? new Pair(form, children[0], children[1])
        : new Node(form, 0, children, hasHole);
  }

  public static Tree node(String form, Tree first, Tree second) {
    return first.hasHole() || second.hasHole()
        ? new Node(form, 0, new Tree[] {first, second}, true)
        : new Pair(form, first, second);
  }

  public static Tree leaf(Object value) {
    return new Leaf(value);
  }

  public static Tree fresh() {
    return new Symbol();
  }

  /** The empty context; see {@link #plug}. */
  public static Tree hole() {
    return Node.HOLE;
  }

  /** Whether this is a node of the given form. */
  public final boolean is(String form) {
    return this != Node.HOLE && hasLabel() && label().equals(form);
  }

  /** Whether this is a form or an agent. */
  final boolean hasLabel() {
    return this instanceof Pair || this instanceof Node;
  }

  /** The name of a form or agent; empty for a value or a symbol. */
  public final String label() {
    return this instanceof Pair pair ? pair.label : this instanceof Node node ? node.label : "";
  }

  /** The number of fields. Those of an agent are its attributes, and then its ports. */
  public final int size() {
    return this instanceof Pair ? 2 : this instanceof Node node ? node.children.length : 0;
  }

  /** A {@code Long}, {@code Double}, {@code Boolean} or {@code String}; null unless a leaf. */
  public final @Nullable Object value() {
    return this instanceof Leaf leaf ? leaf.value : null;
  }

  /** The integer in this leaf. */
  public final long toInt() {
    if (value() instanceof Long number) {
      return number;
    }
    throw new ReductionException("int needs a tree that is the leaf of an int");
  }

  /** A field of this node. */
  public final Tree child(int index) {
    if (this instanceof Pair pair) {
      return Objects.checkIndex(index, 2) == 0 ? pair.first : pair.second;
    }
    return ((Node) this).children[index];
  }

  /** This context with {@code filling} in place of its leftmost hole. */
  public final Tree plug(Tree filling) {
    if (!hasHole()) {
      throw new ReductionException("plug needs a tree with a hole");
    }
    Deque<Node> path = new ArrayDeque<>();
    for (Node node = (Node) this; node != Node.HOLE; node = (Node) node.children[holeIndex(node)]) {
      path.push(node);
    }
    Tree tree = filling;
    for (Node parent : path) {
      Tree[] children = parent.children.clone();
      children[holeIndex(parent)] = tree;
      tree = node(parent.label, children);
    }
    return tree;
  }

  private boolean hasHole() {
    return this instanceof Node node && node.hasHole;
  }

  private static int holeIndex(Node node) {
    int index = 0;
    while (!node.children[index].hasHole()) {
      index++;
    }
    return index;
  }

  /** Whether this tree is {@code whole} or one of its subtrees. */
  public final boolean occursIn(Tree whole) {
    Set<Tree> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Tree> pending = new ArrayDeque<>();
    pending.add(whole);
    while (!pending.isEmpty()) {
      Tree tree = pending.remove();
      if (sameAs(tree)) {
        return true;
      }
      if (!tree.branches() || seen.add(tree)) {
        for (int i = 0; i < tree.size(); i++) {
          pending.add(tree.child(i));
        }
      }
    }
    return false;
  }

  /** Only such a node multiplies the paths through a tree with shared parts. */
  private boolean branches() {
    int nodes = 0;
    for (int i = 0; i < size(); i++) {
      nodes += child(i).hasLabel() ? 1 : 0;
    }
    return nodes > 1;
  }

  /** Whether both trees have the same forms, values and symbols in the same places. */
  public final boolean sameAs(Tree other) {
    if (this == other || !hasLabel()) {
      return sameRoot(this, other);
    }
    // Remembering each node's last partner keeps shared subtrees from being compared again.
    IdentityHashMap<Tree, Tree> compared = new IdentityHashMap<>();
    Deque<Tree> pending = new ArrayDeque<>();
    pending.push(this);
    pending.push(other);
    while (!pending.isEmpty()) {
      Tree b = pending.pop();
      Tree a = pending.pop();
      if (!sameRoot(a, b)) {
        return false;
      }
      if (a != b && a.hasLabel() && compared.put(a, b) != b) {
        for (int i = 0; i < a.size(); i++) {
          pending.push(a.child(i));
          pending.push(b.child(i));
        }
      }
    }
    return true;
  }

  private static boolean sameRoot(Tree a, Tree b) {
    return a == b
        || (a instanceof Leaf x && b instanceof Leaf y && x.value.equals(y.value))
        || (a != Node.HOLE && a.hasLabel() && b.is(a.label()));
  }
}
