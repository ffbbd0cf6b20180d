package inetc.lam.encoding;

import inetc.lam.syntax.Lambda;
import inetc.system.RootedNet;

/** Call-by-need, for the rules in {@code need.inet}. */
final class NeedEncoding extends Encoder {
  private final ClosureConversion closures;

  NeedEncoding(Namespace system, boolean weakHead) {
    super(system, "need", weakHead ? "need-whnf" : "need-normal");
    closures =
        new ClosureConversion(
            system,
            weakHead,
            (agent, body) -> new NeedNet(system, body).addClosure(agent, !weakHead));
  }

  @Override
  RootedNet encode(Lambda term) {
    return new NeedNet(system, closures.convert(term)).run();
  }
}
