package inetc.compiler.optimise;

import inetc.system.AgentType;
import inetc.system.Type;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;

/**
 * An agent that stands for another with <em>boxes</em> on some of its ports: {@code Cons(Int{n},
 * t)} as one agent. A box is an agent with one number or truth value and nothing else.
 *
 * @param boxes the name of the box by the index of each such port, in order. The agent has the
 *     base's attributes, then the boxes' values, and the ports that remain.
 */
public record Unboxed(AgentType base, SortedMap<Integer, String> boxes) {
  /** Whether an agent is a box. */
  public static boolean isBox(AgentType agent) {
    return agent.ports().isEmpty()
        && agent.attributes().size() == 1
        && List.of(Type.INT, Type.FLOAT, Type.BOOL).contains(agent.attributes().get(0).type());
  }

  /** Those of the base's ports, or of what is on them, that hold no box. */
  <T> List<T> remaining(List<T> ports) {
    return IntStream.range(0, ports.size())
        .filter(i -> !boxes.containsKey(i))
        .mapToObj(ports::get)
        .toList();
  }
}
