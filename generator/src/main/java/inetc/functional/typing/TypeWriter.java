package inetc.functional.typing;

import inetc.functional.core.DataType;
import inetc.functional.core.Language;
import inetc.functional.core.Program;
import inetc.source.Position;
import inetc.system.UniqueNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes types as a language does. Variables keep their names from one type to the next. */
final class TypeWriter {
  private final Language language;
  private final int maxLength;
  private final Set<DataType> namesakes;
  private final Map<TypeNode, String> variables = new HashMap<>();

  /**
   * A type is cut at about {@code maxLength}, as its text can be exponential in its size. The types
   * in {@code namesakes} are written with where they come from.
   */
  TypeWriter(Language language, int maxLength, Set<DataType> namesakes) {
    this.language = language;
    this.maxLength = maxLength;
    this.namesakes = namesakes;
  }

  String write(TypeNode type) {
    StringBuilder text = new StringBuilder();
    write(type.find(), text);
    return text.length() > maxLength ? text.substring(0, maxLength) + "..." : text.toString();
  }

  private void write(TypeNode type, StringBuilder text) {
    DataType head = type.head;
    if (text.length() > maxLength) {
      return;
    } else if (head == null) {
      String fresh = UniqueNames.letter(variables.size());
      text.append(variables.computeIfAbsent(type, variable -> fresh));
      return;
    }
    List<TypeNode> arguments = type.arguments.stream().map(TypeNode::find).toList();
    if (type.isArrow()) {
      enclosed(arguments.get(0), arguments.get(0).isArrow(), text);
      write(arguments.get(1), text.append(" -> "));
    } else if (head.isTuple()) {
      for (int i = 0; i < arguments.size(); i++) {
        write(arguments.get(i), text.append(i == 0 ? "(" : ", "));
      }
      text.append(')');
    } else if (!type.isBuiltIn("List")) {
      text.append(namesakes.contains(head) ? origin(head) : "").append(head.name());
      arguments.forEach(a -> enclosed(a, isApplied(a), text.append(' ')));
    } else {
      write(arguments.get(0), text.append(language == Language.BNL ? "List(" : "["));
      text.append(language == Language.BNL ? ')' : ']');
    }
  }

  private static boolean isApplied(TypeNode type) {
    return type.head != null
        && !type.arguments.isEmpty()
        && !type.head.isTuple()
        && !type.isBuiltIn("List");
  }

  private static String origin(DataType type) {
    Position at = type.declaredAt();
    if (at == null) {
      return "built-in ";
    }
    return Program.isInPrelude(at) ? "the prelude's " : at.source().name() + "'s ";
  }

  /** What is asked of the variables of a type that has been written, as a comment. */
  String traits(TypeNode type) {
    List<String> all = new ArrayList<>();
    for (TypeNode part : type.parts()) {
      if (part.head == null && !part.traits.isEmpty() && variables.containsKey(part)) {
        String asked =
            switch (part.traits.iterator().next()) {
              case NUMBER -> " is Int or Float";
              case SEQUENCE -> " is a list or String";
              case EQUALITY, ORDER -> " is compared";
              case SHOW -> " is shown";
            };
        all.add(variables.get(part) + asked);
      }
    }
    return all.isEmpty() ? "" : "  -- " + String.join(", ", all);
  }

  private void enclosed(TypeNode type, boolean parentheses, StringBuilder text) {
    write(type, text.append(parentheses ? "(" : ""));
    text.append(parentheses ? ")" : "");
  }
}
