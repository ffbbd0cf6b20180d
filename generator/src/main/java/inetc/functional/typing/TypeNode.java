package inetc.functional.typing;

import inetc.functional.core.DataType;
import inetc.functional.core.Trait;
import inetc.functional.core.WrittenType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** A type that is being inferred: a node in a graph that unification merges. */
final class TypeNode {
  /** The level of a variable that each use of a definition replaces. */
  private static final int GENERIC = Integer.MAX_VALUE;

  private static final DataType ARROW = new DataType("->", List.of("from", "to"));

  /** Null for a variable. */
  final @Nullable DataType head;

  final List<TypeNode> arguments;

  /** For a variable: how many definitions enclose the outermost place that it occurs in. */
  private int level;

  private @Nullable TypeNode link;

  /** For a variable: what the overloaded operations on it ask of it. */
  final Set<Trait> traits = EnumSet.noneOf(Trait.class);

  /** For a variable: whether an annotation names it. */
  boolean written;

  /** Why two types cannot be made equal. */
  enum Conflict {
    MISMATCH,
    CYCLE,
    NO_NUMBER,
    NO_SEQUENCE,
    FUNCTION
  }

  private TypeNode(@Nullable DataType head, List<TypeNode> arguments, int level) {
    this.head = head;
    this.arguments = arguments;
    this.level = level;
  }

  static TypeNode variable(int level) {
    return new TypeNode(null, List.of(), level);
  }

  static TypeNode variable(int level, Collection<Trait> traits) {
    TypeNode variable = variable(level);
    variable.traits.addAll(traits);
    return variable;
  }

  static TypeNode of(DataType head, List<TypeNode> arguments) {
    return new TypeNode(head, arguments, 0);
  }

  static TypeNode of(WrittenType type, Function<String, TypeNode> parameters) {
    if (type instanceof WrittenType.Named named) {
      return of(named.type(), named.arguments().stream().map(t -> of(t, parameters)).toList());
    } else if (type instanceof WrittenType.Arrow arrow) {
      return arrow(of(arrow.from(), parameters), of(arrow.to(), parameters));
    }
    return parameters.apply(((WrittenType.Parameter) type).name());
  }

  static TypeNode arrow(TypeNode from, TypeNode to) {
    return of(ARROW, List.of(from, to));
  }

  /** The node that stands for all that this one was unified with. */
  TypeNode find() {
    if (link == null) {
      return this;
    }
    link = link.find();
    return link;
  }

  boolean isArrow() {
    return head == ARROW;
  }

  /** {@code work} is told how many nodes have been visited. */
  static @Nullable Conflict unify(TypeNode left, TypeNode right, IntConsumer work) {
    TypeNode a = left.find();
    TypeNode b = right.find();
    if (a == b) {
      return null;
    } else if (a.head == null || b.head == null) {
      return b.head == null ? b.become(a, work) : a.become(b, work);
    } else if (a.head != b.head) {
      return Conflict.MISMATCH;
    }
    for (int i = 0; i < a.arguments.size(); i++) {
      Conflict conflict = unify(a.arguments.get(i), b.arguments.get(i), work);
      if (conflict != null) {
        return conflict;
      }
    }
    // Merging these too keeps the work linear where types share their parts.
    b.link = a;
    return null;
  }

  private @Nullable Conflict become(TypeNode type, IntConsumer work) {
    Set<TypeNode> parts = type.parts();
    work.accept(parts.size());
    if (parts.contains(this)) {
      return Conflict.CYCLE;
    }
    Conflict conflict = traits.isEmpty() ? null : type.satisfy(traits, parts);
    if (conflict == null) {
      parts.forEach(part -> part.level = Math.min(part.level, level));
      link = type;
    }
    return conflict;
  }

  private @Nullable Conflict satisfy(Set<Trait> wanted, Set<TypeNode> parts) {
    if (wanted.contains(Trait.NUMBER)
        && (head == null ? traits.contains(Trait.SEQUENCE) : !isBuiltIn("Int", "Float"))) {
      return Conflict.NO_NUMBER;
    } else if (wanted.contains(Trait.SEQUENCE)
        && (head == null ? traits.contains(Trait.NUMBER) : !isBuiltIn("List", "String"))) {
      return Conflict.NO_SEQUENCE;
    } else if (wanted.contains(Trait.EQUALITY) || wanted.contains(Trait.ORDER)) {
      Set<DataType> seen = new HashSet<>();
      if (parts.stream().anyMatch(part -> part.head != null && holdsFunction(part.head, seen))) {
        return Conflict.FUNCTION;
      }
    }
    for (TypeNode part : parts) {
      if (part.head == null) {
        wanted.stream().filter(trait -> part == this || trait.isDeep()).forEach(part.traits::add);
      }
    }
    return null;
  }

  boolean isBuiltIn(String... names) {
    return head != null && head.declaredAt() == null && List.of(names).contains(head.name());
  }

  private static boolean holdsFunction(DataType type, Set<DataType> seen) {
    return type == ARROW
        || (seen.add(type)
            && type.tags().stream()
                .flatMap(tag -> type.fields(tag).stream())
                .anyMatch(field -> holdsFunction(field, seen)));
  }

  private static boolean holdsFunction(WrittenType type, Set<DataType> seen) {
    return type instanceof WrittenType.Named named
        ? holdsFunction(named.type(), seen)
            || named.arguments().stream().anyMatch(argument -> holdsFunction(argument, seen))
        : type instanceof WrittenType.Arrow;
  }

  /** This node and those under it, each once. */
  Set<TypeNode> parts() {
    Set<TypeNode> parts = new LinkedHashSet<>();
    addParts(parts);
    return parts;
  }

  private void addParts(Set<TypeNode> parts) {
    TypeNode node = find();
    if (parts.add(node)) {
      node.arguments.forEach(argument -> argument.addParts(parts));
    }
  }

  /** Makes generic the variables that occur only inside a definition at {@code outerLevel}. */
  void generalise(int outerLevel) {
    for (TypeNode part : parts()) {
      if (part.head == null && part.level > outerLevel) {
        part.level = GENERIC;
      }
    }
  }

  /** Its generic variables on which the choice of some operation depends. */
  List<TypeNode> overloaded() {
    return parts().stream()
        .filter(part -> part.head == null && part.level == GENERIC && !part.traits.isEmpty())
        .toList();
  }

  /** A copy with the given {@code copies}, and new variables for the other generic ones. */
  TypeNode instantiate(int atLevel, Map<TypeNode, TypeNode> copies) {
    TypeNode node = find();
    TypeNode copy = copies.get(node);
    if (copy == null) {
      List<TypeNode> copied = new ArrayList<>();
      node.arguments.forEach(argument -> copied.add(argument.instantiate(atLevel, copies)));
      if (node.head != null) {
        copy = of(node.head, copied);
      } else {
        copy = node.level == GENERIC ? variable(atLevel, node.traits) : node;
      }
      copies.put(node, copy);
    }
    return copy;
  }
}
