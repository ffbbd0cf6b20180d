package inetc.functional.typing;

import inetc.functional.core.DataType;
import inetc.functional.core.Language;
import inetc.functional.core.Program;
import inetc.functional.core.Trait;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Says why two types are not the same. */
record Mismatches(Program program) {
  private static final int MAX_LENGTH = 400;
  private static final String CURRIED = "; a function is applied as f a b";

  /** A writer that tells apart the types of one name in {@code shown}. */
  TypeWriter writer(TypeNode... shown) {
    Map<String, Set<DataType>> byName = new HashMap<>();
    for (TypeNode part : Stream.of(shown).flatMap(type -> type.parts().stream()).toList()) {
      if (part.head != null && !part.isBuiltIn("List")) {
        byName.computeIfAbsent(part.head.name(), name -> new HashSet<>()).add(part.head);
      }
    }
    Set<DataType> namesakes = new HashSet<>();
    byName.values().stream().filter(all -> all.size() > 1).forEach(namesakes::addAll);
    namesakes.removeIf(
        type -> type.declaredAt() != null && type.declaredAt().source() == program.at().source());
    return new TypeWriter(program.language(), MAX_LENGTH, namesakes);
  }

  String describe(TypeNode.Conflict conflict, TypeNode expected, TypeNode found) {
    TypeWriter writer = writer(expected, found);
    if (conflict == TypeNode.Conflict.FUNCTION && expected.find().head == null) {
      return "functions cannot be compared, and this is of type " + writer.write(found);
    }
    String types = "expected " + side(expected, writer) + ", found " + side(found, writer);
    return "type mismatch: " + types + advice(conflict, expected.find(), found.find());
  }

  private static String side(TypeNode type, TypeWriter writer) {
    TypeNode node = type.find();
    if (node.head == null && node.traits.contains(Trait.NUMBER)) {
      return "Int or Float";
    }
    return node.head == null && node.traits.contains(Trait.SEQUENCE)
        ? "a list or String"
        : writer.write(type);
  }

  private String advice(TypeNode.Conflict conflict, TypeNode expected, TypeNode found) {
    boolean whole = expected.head == null || found.head == null;
    return switch (conflict) {
      case CYCLE -> "; no type contains itself";
      case FUNCTION -> "; functions cannot be compared";
      case NO_NUMBER ->
          found.isBuiltIn("String", "List")
              ? "; ++ joins lists and strings"
              : found.head != null && found.head.isTuple()
                  ? CURRIED
                  : whole ? "" : "; only Int and Float have arithmetic";
      case NO_SEQUENCE -> whole ? "" : "; a list or String is needed there";
      case MISMATCH -> program.language() == Language.FUN ? conversion(expected, found) : "";
    };
  }

  private static String conversion(TypeNode expected, TypeNode found) {
    if (are(expected, found, "Int", "Float")) {
      return "; write 2.0 for 2, or convert by float, round or truncate";
    } else if (are(expected, found, "String", "List")) {
      return "; a String is no list: chars takes it apart, and string joins characters";
    } else if (are(expected, found, "String", "Char")) {
      return "; str makes a String of a Char";
    } else if (expected.isBuiltIn("String") && found.isBuiltIn("Int", "Float")) {
      return "; show makes a String of it";
    }
    return found.head != null
            && found.head.isTuple()
            && expected.isBuiltIn("Int", "Float", "Char", "String", "List")
        ? CURRIED
        : "";
  }

  private static boolean are(TypeNode a, TypeNode b, String one, String other) {
    return (a.isBuiltIn(one) && b.isBuiltIn(other)) || (a.isBuiltIn(other) && b.isBuiltIn(one));
  }
}
