package inetc.lam.encoding;

import inetc.lam.syntax.Lambda;
import inetc.system.RootedNet;

/** Closed reduction, for the rules in {@code closed.inet}. */
final class ClosedEncoding extends Encoder {
  private final ClosureConversion closures;

  ClosedEncoding(Namespace system) {
    super(system, "graph", "closed", "quote");
    closures =
        new ClosureConversion(
            system, false, (agent, body) -> ClosedNet.addClosure(system, agent, body));
  }

  @Override
  RootedNet encode(Lambda term) {
    return new ClosedNet(system, closures.convert(term)).run();
  }
}
