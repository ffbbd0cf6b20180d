package inetc.compiler.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Has a rule that copies any agent hand on its copy after those of the ports. In written order the
 * copy would come first, with a wire for each port. Those would stay in it, and its consumer would
 * have to wait on each.
 */
final class WholeCopies {
  private WholeCopies() {}

  /** The kind that a routine may copy, if it stands for a rule for any agent. */
  static @Nullable Kind copiedBy(Routine routine) {
    Routine.Pair pair = routine.pair();
    if (pair == null || !pair.derived()) {
      return null;
    }
    Kind partner = pair.right();
    return partner == null || partner.isBoxed() || partner == pair.left() ? null : partner;
  }

  static List<Step> reorder(Kind copied, List<Step> original) {
    Set<Value> wires = new HashSet<>();
    List<Step> steps = new ArrayList<>();
    List<Step> links = new ArrayList<>();
    for (Step step : original) {
      if (step instanceof Step.Define define && define.value() instanceof Value.NewWire) {
        wires.add(define.local());
      }
      if (step instanceof Step.Link link && isCopy(link.first(), copied, link.second())) {
        links.add(new Step.Link(whole((Value.Make) link.first(), wires), link.second()));
      } else if (step instanceof Step.Link link && isCopy(link.second(), copied, link.first())) {
        links.add(new Step.Link(link.first(), whole((Value.Make) link.second(), wires)));
      } else {
        steps.add(step);
      }
    }
    boolean returns = !steps.isEmpty() && steps.get(steps.size() - 1) instanceof Step.Return;
    steps.addAll(steps.size() - (returns ? 1 : 0), links);
    return steps;
  }

  private static boolean isCopy(Value value, Kind copied, Value target) {
    return value instanceof Value.Make make
        && make.kind() == copied
        && target instanceof Value.Argument;
  }

  private static Value whole(Value.Make copy, Set<Value> wires) {
    List<Value> fields = new ArrayList<>(copy.operands());
    fields.replaceAll(field -> wires.contains(field) ? new Value.Resolved(field) : field);
    return new Value.Make(copy.kind(), fields);
  }
}
