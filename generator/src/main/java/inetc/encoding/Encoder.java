package inetc.encoding;

import inetc.lambda.Lambda;
import inetc.system.RootedNet;
import inetc.system.Term;
import org.jspecify.annotations.Nullable;

/** Translates the terms of one program. It adds its fixed rules when it is constructed. */
interface Encoder {
  Namespace system();

  /** The net of a term. Adds the agents that this needs. */
  RootedNet encode(Lambda term);

  /** What becomes an Atom with the normal form of {@code value}: that of {@code term}, if known. */
  default Term normal(Term value, @Nullable Lambda term) {
    return system().newNet().agent("Normal", value);
  }
}
