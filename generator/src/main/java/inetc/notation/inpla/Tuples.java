package inetc.notation.inpla;

import inetc.source.Position;
import inetc.system.AgentType;
import inetc.system.Branch;
import inetc.system.Declaration;
import inetc.system.Equation;
import inetc.system.Format;
import inetc.system.Name;
import inetc.system.Pattern;
import inetc.system.Rule;
import inetc.system.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The tuples of a program. Those of over two members are declared as they turn up. */
final class Tuples {
  private static final String PREFIX = "Tuple";

  private final Map<Integer, Name> sizes = new TreeMap<>();

  static boolean isTuple(String agent) {
    return agent.startsWith(PREFIX) && agent.matches(PREFIX + "[0-9]+");
  }

  /** The agent for so many members. */
  String of(int size, Position at) {
    return size > 2
        ? sizes.computeIfAbsent(size, unseen -> new Name(PREFIX + size, at)).text()
        : PREFIX + size;
  }

  /** For each size: the agent, its format, and the rule that joins two member by member. */
  List<Declaration> declarations() {
    List<Declaration> declarations = new ArrayList<>();
    sizes.forEach(
        (size, name) -> {
          Position at = name.at();
          List<Name> left = AgentRoster.numbered("a", size, at);
          List<Name> right = AgentRoster.numbered("b", size, at);
          List<Equation> members = new ArrayList<>();
          for (int i = 0; i < size; i++) {
            members.add(
                new Equation(
                    new Term.Wire(left.get(i).text(), at), new Term.Wire(right.get(i).text(), at)));
          }
          AgentType agent = new AgentType(name, false, List.of(), left);
          declarations.add(agent);
          declarations.add(Format.call(agent, "", ","));
          declarations.add(
              new Rule(
                  new Pattern(name, List.of(), left),
                  new Pattern(name, List.of(), right),
                  List.of(Branch.of(members, at))));
        });
    return declarations;
  }
}
