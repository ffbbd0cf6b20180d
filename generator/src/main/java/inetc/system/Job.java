package inetc.system;

import java.util.List;
import java.util.stream.Stream;

/** What a system's program does. Jobs are done in written order, each with a net of its own. */
public sealed interface Job extends Declaration permits Run, Race, Script {
  /** Its closed nets. A script has none. */
  List<Run> runs();

  /** Every term and subterm, in written order. */
  Stream<Term> subterms();
}
