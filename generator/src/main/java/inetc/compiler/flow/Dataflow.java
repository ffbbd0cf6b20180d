package inetc.compiler.flow;

import inetc.system.Branch;
import inetc.system.Components;
import inetc.system.Expression;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * One right-hand side, with its sharing agents spliced out. Values have numbers: each is made once,
 * and used any number of times.
 *
 * @param inputs the values that it is given
 * @param names what the wire of each value is called, or the empty string
 */
record Dataflow(
    Branch branch, List<Integer> inputs, List<Part> parts, int result, List<String> names) {
  static final int NONE = -1;

  /** An agent or a net. Only a consumer has a subject, which its principal port meets. */
  record Part(
      Actor actor, List<Expression> attributes, List<Integer> inputs, int subject, int output) {}

  /** How often each value is used. */
  int[] uses() {
    int[] uses = new int[names.size()];
    uses[result]++;
    for (Part part : parts) {
      part.inputs().forEach(input -> uses[input]++);
      if (part.subject() != NONE) {
        uses[part.subject()]++;
      }
    }
    return uses;
  }

  /** The agent that each value is, where one is built here. */
  Map<Integer, Actor> built() {
    Map<Integer, Actor> built = new HashMap<>();
    parts.stream().filter(p -> p.actor().isData()).forEach(p -> built.put(p.output(), p.actor()));
    return built;
  }

  /** Whether some value depends on itself. */
  boolean isCyclic() {
    Map<Integer, Part> makers = new HashMap<>();
    parts.forEach(part -> makers.put(part.output(), part));
    return Components.of(
            makers.keySet(),
            value -> {
              Part part = Objects.requireNonNull(makers.get(value));
              return Stream.concat(part.inputs().stream(), Stream.of(part.subject()))
                  .filter(makers::containsKey)
                  .toList();
            })
        .stream()
        .anyMatch(component -> component.cyclic());
  }
}
