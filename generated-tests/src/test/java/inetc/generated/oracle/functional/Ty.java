package inetc.generated.oracle.functional;

import java.util.List;

/** A type without variables. A function's is {@code ->} with two arguments. */
record Ty(String name, List<Ty> arguments) {
  static final Ty BOOL = of("Bool");
  static final Ty NAT = of("Nat");
  static final Ty INT = of("Int");
  static final Ty TREE = of("Tree");
  static final Ty STRING = of("String");
  static final Ty CHAR = of("Char");
  static final Ty FLOAT = of("Float");

  // The built-in list with its constructors, and tuples.
  static final String ITEMS = "Items";
  static final String EMPTY = "[]";
  static final String LINK = "::";
  static final String TUPLE = ",";

  /** The declarations in {@code .fun} of the types that {@link #constructors} knows. */
  static final String DECLARATIONS =
      """
      data List a = Nil | Cons(a, List a);
      data Pair a b = Pair(a, b);
      data Tree = Leaf | Tip(Int) | Node(Tree, Int, Tree);
      """;

  static Ty of(String name, Ty... arguments) {
    return new Ty(name, List.of(arguments));
  }

  static Ty function(Ty from, Ty to) {
    return of("->", from, to);
  }

  boolean holdsFunction() {
    return isFunction() || arguments.stream().anyMatch(Ty::holdsFunction);
  }

  boolean isFunction() {
    return name.equals("->");
  }

  /** Each constructor, as its name and the types of its fields. The first is not recursive. */
  List<Ty> constructors() {
    return switch (name) {
      case "Bool" -> List.of(of("True"), of("False"));
      case "Nat" -> List.of(of("Zero"), of("Suc", this));
      case "List" -> List.of(of("Nil"), of("Cons", arguments.get(0), this));
      case ITEMS -> List.of(of(EMPTY), of(LINK, arguments.get(0), this));
      case "Pair", TUPLE -> List.of(this);
      case "Tree" -> List.of(of("Leaf"), of("Tip", INT), of("Node", this, INT, this));
      default -> List.of();
    };
  }
}
