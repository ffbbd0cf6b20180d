package inetc.lam.encoding;

import inetc.lam.syntax.Lambda;
import inetc.system.RootedNet;

/** Call-by-need, for the rules in {@code need.inet}, or those in {@code need-whnf.inet}. */
final class NeedEncoding extends Encoder {
  private final boolean weakHead;
  private final NeedAgents agents;
  private final ClosureConversion closures;

  NeedEncoding(Namespace system, boolean weakHead) {
    super(system, weakHead ? "need-whnf" : "need");
    this.weakHead = weakHead;
    agents = new NeedAgents(system);
    closures =
        new ClosureConversion(
            system,
            weakHead,
            weakHead
                ? (agent, body) -> new WeakHeadNet(system, body).addClosure(agent)
                : agents::addClosure);
  }

  @Override
  RootedNet encode(Lambda term) {
    ClosureConversion.Named run = closures.convert(term);
    return weakHead ? new WeakHeadNet(system, run).run() : agents.run(run);
  }
}
