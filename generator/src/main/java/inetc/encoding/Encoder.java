package inetc.encoding;

import inetc.lambda.Lambda;
import inetc.system.RootedNet;

/** Translates the terms of one program. It adds its fixed rules when it is constructed. */
interface Encoder {
  /** A net whose root becomes an Atom with the result. Adds the agents that this needs. */
  RootedNet encode(Lambda term);
}
