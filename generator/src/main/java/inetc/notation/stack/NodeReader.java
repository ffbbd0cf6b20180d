package inetc.notation.stack;

import inetc.notation.inet.PortTypeText;
import inetc.system.AgentType;
import inetc.system.Name;
import inetc.system.PortType;
import inetc.system.PortType.Polarity;
import inetc.system.PortType.Sort;
import inetc.system.PortTypes;
import java.util.ArrayList;
import java.util.List;

/** Reads a statement such as {@code * (add) target! addend -> result}. */
final class NodeReader {
  private NodeReader() {}

  /** {@code words} follow the node's name, and {@code agent} is what the system calls it. */
  static Node read(Name agent, List<Name> words) {
    List<Name> lines = words.stream().filter(word -> isLine(word.text())).toList();
    if (lines.size() != 1) {
      throw (lines.isEmpty() ? agent : lines.get(1))
          .at()
          .reject("a node has one dividing line, '->' or '--', between its inputs and its outputs");
    }
    int inputs = words.indexOf(lines.get(0));
    List<String> ports = new ArrayList<>();
    List<Name> auxiliary = new ArrayList<>();
    List<PortType> types = new ArrayList<>();
    int principal = -1;
    for (Name word : words.stream().filter(w -> !isLine(w.text())).toList()) {
      String[] parts = word.text().replaceFirst("!(:|$)", "$1").split(":", 2);
      if (parts[0].isEmpty()) {
        throw word.at().reject("this port has no name");
      } else if (ports.contains(parts[0])) {
        throw word.at().reject("the node already has a port '" + parts[0] + "'");
      }
      Polarity polarity = ports.size() < inputs ? Polarity.IN : Polarity.OUT;
      PortType type =
          parts.length == 1 ? PortType.UNTYPED : new PortType(polarity, sort(parts[1], word));
      if (!word.text().endsWith("!") && !word.text().contains("!:")) {
        auxiliary.add(new Name(parts[0], word.at()));
        types.add(type);
      } else if (principal < 0) {
        principal = ports.size();
        types.add(0, type);
      } else {
        throw word.at()
            .reject("a node has one principal port, and that is '" + ports.get(principal) + "'");
      }
      ports.add(parts[0]);
    }
    if (principal < 0) {
      throw agent.at().reject("this node has no principal port; mark one with '!'");
    }
    return new Node(
        new AgentType(agent, false, List.of(), auxiliary, PortTypes.of(types, false)),
        ports,
        inputs,
        principal);
  }

  static boolean isLine(String word) {
    return word.matches("-+[->]");
  }

  private static Sort sort(String text, Name word) {
    return PortTypeText.readSort(text)
        .orElseThrow(
            () ->
                word.at()
                    .reject(
                        "'" + text + "' is no type; write one as Nat or List(a), without spaces"));
  }
}
