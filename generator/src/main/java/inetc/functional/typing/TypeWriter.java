package inetc.functional.typing;

import inetc.functional.core.DataType;
import inetc.functional.core.Language;
import inetc.system.UniqueNames;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes types as a language does. Variables keep their names from one type to the next. */
final class TypeWriter {
  private final Language language;
  private final int maxLength;
  private final Set<DataType> builtIn;
  private final Map<TypeNode, String> variables = new HashMap<>();

  /**
   * A type is cut at about {@code maxLength}, as its text can be exponential in its size. The types
   * in {@code builtIn} are called so.
   */
  TypeWriter(Language language, int maxLength, Set<DataType> builtIn) {
    this.language = language;
    this.maxLength = maxLength;
    this.builtIn = builtIn;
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
    } else if (language == Language.FUN || arguments.isEmpty()) {
      text.append(builtIn.contains(head) ? "built-in " : "").append(head.name());
      arguments.forEach(a -> enclosed(a, !a.arguments.isEmpty(), text.append(' ')));
    } else {
      write(arguments.get(0), text.append(language == Language.BLR ? "[" : "List("));
      text.append(language == Language.BLR ? ']' : ')');
    }
  }

  private void enclosed(TypeNode type, boolean parentheses, StringBuilder text) {
    write(type, text.append(parentheses ? "(" : ""));
    text.append(parentheses ? ")" : "");
  }
}
