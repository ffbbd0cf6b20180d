package inetc.lam.encoding;

import inetc.lam.syntax.Binder;
import inetc.system.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects a wire for each use of a variable in one net, and joins them at its binder. */
final class Occurrences {
  private final NetBuilder net;
  private final Map<Binder, List<Term.Wire>> uses = new HashMap<>();

  Occurrences(NetBuilder net) {
    this.net = net;
  }

  Term use(Binder variable) {
    Term.Wire wire = net.wire(variable.name());
    uses.computeIfAbsent(variable, unused -> new ArrayList<>()).add(wire);
    return wire;
  }

  boolean isUsed(Binder variable) {
    return uses.containsKey(variable);
  }

  /** Where the variable's value goes. Comes after all its uses. */
  Term bind(Binder variable) {
    List<Term.Wire> wires = uses.remove(variable);
    return wires == null ? net.agent("Erase") : net.sourceOf(wires, variable.name());
  }
}
