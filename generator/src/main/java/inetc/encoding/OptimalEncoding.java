package inetc.encoding;

import inetc.lambda.Lambda;
import inetc.system.RootedNet;

/** Lambdascope, for the rules in {@code optimal.inet}. */
final class OptimalEncoding implements Encoder {
  private final Namespace system;

  OptimalEncoding(Namespace system) {
    this.system = system;
    system.include("graph", "optimal", "quote");
  }

  @Override
  public Namespace system() {
    return system;
  }

  @Override
  public RootedNet encode(Lambda term) {
    return new OptimalNet(system.newNet()).run(term);
  }
}
