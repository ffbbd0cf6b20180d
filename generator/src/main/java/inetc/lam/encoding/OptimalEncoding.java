package inetc.lam.encoding;

import inetc.lam.syntax.Lambda;
import inetc.system.RootedNet;

/** Lambdascope, for the rules in {@code optimal.inet}. */
final class OptimalEncoding extends Encoder {

  OptimalEncoding(Namespace system) {
    super(system, "graph", "optimal", "quote");
  }

  @Override
  RootedNet encode(Lambda term) {
    return new OptimalNet(system.newNet()).run(term);
  }
}
