package inetc.system;

import inetc.source.Position;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a system's program does, with a net of its own: in written order, or an export when it is
 * called.
 */
public sealed interface Job extends Declaration permits Run, Race, Script, Export {
  Position at();

  /** Its closed nets. A script has none. */
  List<Run> runs();

  /** The wires that bring values into those nets. */
  default List<Name> ports() {
    return List.of();
  }

  /** Every term and subterm, in written order. */
  Stream<Term> subterms();
}
