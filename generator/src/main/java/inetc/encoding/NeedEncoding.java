package inetc.encoding;

import inetc.lambda.Lambda;
import inetc.system.RootedNet;

/** Call-by-need, for the rules in {@code need.inet}. */
final class NeedEncoding implements Encoder {
  private final Namespace system;
  private final ClosureConversion closures;

  NeedEncoding(Namespace system, boolean weakHead) {
    this.system = system;
    system.include("need", weakHead ? "need-whnf" : "need-normal");
    closures =
        new ClosureConversion(
            system,
            weakHead,
            (agent, body) -> new NeedNet(system, body).addClosure(agent, !weakHead));
  }

  @Override
  public Namespace system() {
    return system;
  }

  @Override
  public RootedNet encode(Lambda term) {
    return new NeedNet(system, closures.convert(term)).run();
  }
}
