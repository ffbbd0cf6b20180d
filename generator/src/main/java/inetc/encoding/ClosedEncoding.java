package inetc.encoding;

import inetc.lambda.Lambda;
import inetc.system.RootedNet;

/** Closed reduction, for the rules in {@code closed.inet}. */
final class ClosedEncoding implements Encoder {
  private final Namespace system;
  private final ClosureConversion closures;

  ClosedEncoding(Namespace system) {
    this.system = system;
    system.include("graph", "closed", "quote");
    closures =
        new ClosureConversion(
            system, false, (agent, body) -> ClosedNet.addClosure(system, agent, body));
  }

  @Override
  public Namespace system() {
    return system;
  }

  @Override
  public RootedNet encode(Lambda term) {
    return new ClosedNet(system, closures.convert(term)).run();
  }
}
