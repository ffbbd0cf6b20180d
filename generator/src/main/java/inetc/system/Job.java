package inetc.system;

import java.util.stream.Stream;

/** What a system's program does. Jobs are done in written order, each with a net of its own. */
public sealed interface Job extends Declaration permits Run, Script {
  /** Every term and subterm, in written order. */
  Stream<Term> subterms();
}
