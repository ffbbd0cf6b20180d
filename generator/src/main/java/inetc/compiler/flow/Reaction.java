package inetc.compiler.flow;

import inetc.system.Declaration;
import inetc.system.Rule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rule between a consumer and a value, or the body of a net. Reactions compare by identity. */
final class Reaction {
  final Actor owner;

  /** Absent in a net, and in a rule for any value. */
  final @Nullable Actor partner;

  final Declaration source;

  /** Whether it is an interaction. */
  boolean counted;

  /** The owner's and then the partner's, as the branches name them. */
  final List<String> attributes = new ArrayList<>();

  /** The same for input ports. Any value, taken whole, counts as one. */
  final List<String> inputs = new ArrayList<>();

  final List<Dataflow> branches = new ArrayList<>();

  Reaction(Actor owner, @Nullable Actor partner, Declaration source) {
    this.owner = owner;
    this.partner = partner;
    this.source = source;
  }

  /** How many agents its branches have, and one for each branch. */
  int size() {
    return branches.stream().mapToInt(branch -> 1 + branch.parts().size()).sum();
  }

  /** Whether it returns its partner, and does nothing else. */
  boolean isIdentity() {
    Dataflow only = branches.get(0);
    return size() == 1
        && only.branch().guard() == null
        && only.branch().failure() == null
        && only.branch().lets().isEmpty()
        && inputs.size() == 1
        && only.result() == only.inputs().get(0)
        && !(source instanceof Rule rule && rule.group() != null);
  }
}
