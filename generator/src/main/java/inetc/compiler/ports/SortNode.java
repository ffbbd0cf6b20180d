package inetc.compiler.ports;

import inetc.system.PortType.Sort;
import inetc.system.UniqueNames;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A sort in a graph that unification merges. There is no occurs check, which keeps unification
 * linear on deep terms; a sort may therefore contain itself.
 */
final class SortNode {
  /** A sort with more parts than this is written as unknown. */
  private static final int MAX_PARTS = 100;

  /** Null for a variable. */
  private @Nullable String name;

  private final List<SortNode> arguments;
  private @Nullable SortNode link;

  private SortNode(@Nullable String name, List<SortNode> arguments) {
    this.name = name;
    this.arguments = arguments;
  }

  static SortNode variable() {
    return new SortNode(null, List.of());
  }

  static SortNode constant(String name) {
    return new SortNode(name, List.of());
  }

  /** {@code variables} holds the nodes of the sort's variables, and gains those that it lacks. */
  static SortNode of(Sort sort, Map<String, SortNode> variables) {
    if (sort.isUnknown()) {
      return variable();
    } else if (sort.isVariable()) {
      return variables.computeIfAbsent(sort.name(), unseen -> variable());
    }
    return new SortNode(sort.name(), sort.arguments().stream().map(s -> of(s, variables)).toList());
  }

  private SortNode find() {
    if (link == null) {
      return this;
    }
    link = link.find();
    return link;
  }

  /** Null if it is still a variable. */
  @Nullable String name() {
    return find().name;
  }

  /** Turns the variables in this sort into constants, each equal only to itself. */
  void fix(String hint, UniqueNames names) {
    fix(hint, names, new HashSet<>());
  }

  private void fix(String hint, UniqueNames names, Set<SortNode> seen) {
    SortNode node = find();
    if (node.name == null) {
      node.name = names.claim(hint);
    } else if (seen.add(node)) {
      node.arguments.forEach(argument -> argument.fix(hint, names, seen));
    }
  }

  /** Makes two sorts equal, and tells whether that was possible. */
  static boolean unify(SortNode left, SortNode right) {
    SortNode a = left.find();
    SortNode b = right.find();
    if (a == b) {
      return true;
    } else if (a.name == null) {
      a.link = b;
      return true;
    } else if (b.name != null
        && (!a.name.equals(b.name) || a.arguments.size() != b.arguments.size())) {
      return false;
    }
    b.link = a;
    for (int i = 0; i < b.arguments.size(); i++) {
      if (!unify(a.arguments.get(i), b.arguments.get(i))) {
        // Parted again, so that a message can show both.
        b.link = null;
        return false;
      }
    }
    return true;
  }

  /** {@code variables} holds the names of variables, and gains those that it lacks. */
  Sort toSort(Map<SortNode, String> variables) {
    return spare(MAX_PARTS) < 0 ? Sort.UNKNOWN : write(variables);
  }

  /** What is left of a budget of parts. */
  private int spare(int budget) {
    int left = budget - 1;
    for (SortNode argument : find().arguments) {
      left = left < 0 ? left : argument.spare(left);
    }
    return left;
  }

  private Sort write(Map<SortNode, String> variables) {
    SortNode node = find();
    String fresh = UniqueNames.letter(variables.size());
    return node.name == null
        ? new Sort(variables.computeIfAbsent(node, unseen -> fresh), List.of())
        : new Sort(node.name, node.arguments.stream().map(a -> a.write(variables)).toList());
  }
}
