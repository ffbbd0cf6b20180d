package inetc.system;

import java.util.List;

/** What a {@link Term.Node} can name: an agent, or a named net. */
public sealed interface Constructor extends Declaration permits AgentType, NamedNet {
  Name name();

  List<Attribute> attributes();

  /** The ports besides the one at the root of the term. */
  List<Name> ports();
}
