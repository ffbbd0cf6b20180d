package inetc.compiler.check;

import inetc.system.NamedNet;
import inetc.system.Term;
import java.util.HashSet;
import java.util.Set;

/** Finds named nets that contain themselves, and so could never be built. */
final class NetCycles {
  private final Declared declared;
  private final Problems problems;
  private final Set<String> started = new HashSet<>();
  private final Set<String> finished = new HashSet<>();

  NetCycles(Declared declared, Problems problems) {
    this.declared = declared;
    this.problems = problems;
  }

  void check(NamedNet net) {
    if (!started.add(net.name().text())) {
      return;
    }
    for (Term term : net.net().subterms().toList()) {
      if (term instanceof Term.Node node && declared.peek(node.name()) instanceof NamedNet used) {
        if (started.contains(node.name()) && !finished.contains(node.name())) {
          problems.add(
              node.at(),
              "the net '" + node.name() + "' contains itself; recursion needs an agent and a rule");
        }
        check(used);
      }
    }
    finished.add(net.name().text());
  }
}
