package inetc.notation.stack;

import inetc.notation.inet.InetReader;
import inetc.source.Source;
import inetc.system.AgentType;
import inetc.system.Declaration;
import java.util.ArrayList;
import java.util.List;

/** The nodes that a program has without declaring them: numbers, and what works on them. */
final class BuiltInNodes {
  static final String INT = "@int";
  static final String FLOAT = "@float";
  static final List<String> TRUTHS = List.of("true", "false");

  private static final List<String> ARITHMETIC =
      List.of("add +", "sub -", "mul *", "div /", "mod %");
  private static final List<String> COMPARISONS =
      List.of("lt <", "le <=", "gt >", "ge >=", "eq ==", "ne !=");

  private BuiltInNodes() {}

  /** The comparisons give {@link #TRUTHS}, which are not declared here. */
  static List<Declaration> declarations() {
    List<Declaration> all =
        new ArrayList<>(
            InetReader.read(Source.resource(BuiltInNodes.class, "built-in.inet")).declarations());
    Source pattern = Source.resource(BuiltInNodes.class, "binary.inet");
    ARITHMETIC.forEach(node -> all.addAll(binary(pattern, node, "=> r ~ `@$1`{$2 OP $3};")));
    // The reader must know that these two are agents, not wires.
    String truths = "agent `true`; agent `false`; end";
    Source comparing = pattern.withText(pattern.text().replaceFirst("end\\s*$", truths));
    for (String node : COMPARISONS) {
      all.addAll(binary(comparing, node, "| $2 OP $3 => r ~ `true` | else => r ~ `false`;"));
    }
    all.removeIf(d -> d instanceof AgentType agent && TRUTHS.contains(agent.name().text()));
    return all;
  }

  static boolean isComparison(Node node) {
    return COMPARISONS.stream().anyMatch(entry -> node.name().equals("@" + entry.substring(0, 2)));
  }

  private static List<Declaration> binary(Source pattern, String entry, String result) {
    int space = entry.indexOf(' ');
    String text =
        pattern
            .text()
            .replace("NODE", "@" + entry.substring(0, space))
            .replaceAll(
                "RESULT\\((\\w+), (.+), (.+)\\);",
                result.replace("OP", entry.substring(space + 1)));
    return InetReader.read(pattern.withText(text)).declarations();
  }
}
