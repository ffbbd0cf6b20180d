package inetc.compiler.flow;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Where suspensions turn up, as a first version of the methods has shown. Elsewhere nothing needs
 * evaluating, and a method may wait in place. It keeps its arguments for that, which it must not do
 * while a suspension runs.
 */
final class Laziness {
  private final boolean everywhere;
  private final Set<Object> places = Collections.newSetFromMap(new IdentityHashMap<>());

  /** What must be assumed before there are methods. */
  Laziness(boolean everywhere) {
    this.everywhere = everywhere;
  }

  Laziness(List<FlowMethod> methods) {
    this(false);
    for (FlowMethod method : methods) {
      if (method.purpose() == FlowMethod.Purpose.CONSUMER
          && method.ports.get(method.ports.size() - 1).has(Slot.SUSPENSION)) {
        places.add(method.owner);
      }
      for (Logic.Leaf leaf : method.leaves()) {
        leaf.instructions.stream()
            .filter(
                i ->
                    i.origin != null
                        && i.operands.stream().anyMatch(operand -> operand.has(Slot.SUSPENSION)))
            .forEach(i -> places.add(i.origin));
      }
    }
  }

  /** Whether this consumer may meet a suspension, at any of its calls. */
  boolean reaches(Actor consumer) {
    return everywhere || places.contains(consumer);
  }

  boolean reaches(Instruction call) {
    return everywhere || places.contains(call.origin);
  }
}
