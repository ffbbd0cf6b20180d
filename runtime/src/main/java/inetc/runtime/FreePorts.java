package inetc.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The wires of a script that have one end in its net, and a name at the other. */
final class FreePorts {
  private final Map<String, Port> named = new TreeMap<>();

  /** Freed terms into which the rest of the net may still have wires. */
  private final List<Port> freed = new ArrayList<>();

  private final ResultReader reader;

  FreePorts(Signature signature) {
    reader = new ResultReader(signature);
  }

  Map<String, Port> all() {
    return named;
  }

  Set<String> names() {
    return named.keySet();
  }

  /** The first use of a name opens a port, and the second connects to it. */
  Port use(String name) {
    Port port = named.remove(name);
    if (port == null) {
      port = new Wire();
      named.put(name, port);
    }
    return port;
  }

  /** Opens a port from which a term already hangs. */
  void put(String name, Port term) {
    named.put(name, term);
  }

  /** What hangs from a port. {@code active} are the agents of the pairs that are not reduced. */
  Tree read(String name, List<Port> active) {
    Port root = named.get(name);
    if (root == null) {
      return Tree.node(Signature.NONE);
    }
    List<Port> others = new ArrayList<>(freed);
    others.addAll(active);
    IdentityHashMap<Port, String> names = new IdentityHashMap<>();
    for (Map.Entry<String, Port> other : named.entrySet()) {
      if (!other.getKey().equals(name)) {
        others.add(other.getValue());
        names.put(other.getValue().resolve(), other.getKey());
      }
    }
    Port end = root.resolve();
    boolean open = end.tag == Wire.TAG && (names.putIfAbsent(end, name) == null || end == root);
    Tree tree = reader.read(root, others, names);
    return open ? Tree.node(Signature.OPEN, tree) : tree;
  }

  /** A list of every port, with what hangs from it. */
  Tree readAll(List<Port> active) {
    List<String> names = new ArrayList<>(named.keySet());
    Collections.reverse(names);
    Tree list = Tree.node(Signature.NONE);
    for (String name : names) {
      list = Tree.node(Signature.PORTS, Tree.leaf(name), read(name, active), list);
    }
    return list;
  }

  /** Forgets a port, and those that lead into its term. */
  void free(String name) {
    Port root = named.remove(name);
    if (root != null) {
      Set<Port> loose = ResultReader.looseEnds(List.of(root));
      named
          .values()
          .removeIf(port -> port.resolve().tag == Wire.TAG && loose.remove(port.resolve()));
      if (!loose.isEmpty()) {
        freed.add(root);
      }
    }
  }

  void freeAll() {
    named.clear();
    freed.clear();
  }
}
