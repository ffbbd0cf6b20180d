package inetc.lam.encoding;

import inetc.lam.syntax.Lambda;
import inetc.system.RootedNet;
import inetc.system.Term;
import org.jspecify.annotations.Nullable;

/** Translates the terms of one program. It adds its fixed rules when it is constructed. */
abstract class Encoder {
  final Namespace system;

  Encoder(Namespace system, String... resources) {
    this.system = system;
    system.include(resources);
  }

  /** The net of a term. Adds the agents that this needs. */
  abstract RootedNet encode(Lambda term);

  /**
   * The net that gives the normal form of the main term, applied to the words on the wire {@code
   * arguments}.
   */
  RootedNet call(String main, Lambda term) {
    NetBuilder net = system.newNet();
    Term applied = net.wire("applied");
    net.connect(net.agent("FeedWords", applied, net.agent(main)), net.wire("arguments"));
    return net.rootedAt(normal(applied, null));
  }

  /** What becomes an Atom with the normal form of {@code value}: that of {@code term}, if known. */
  Term normal(Term value, @Nullable Lambda term) {
    return system.newNet().agent("Normal", value);
  }
}
