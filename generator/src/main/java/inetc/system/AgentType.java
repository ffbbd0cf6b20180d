package inetc.system;

import java.util.List;

/**
 * A kind of agent.
 *
 * @param amb whether the first of its ports is a second principal port, which is interchangeable
 *     with the principal port itself
 */
public record AgentType(
    Name name, boolean amb, List<Attribute> attributes, List<Name> ports, PortTypes types)
    implements Constructor {
  /** An agent whose ports have no types. */
  public AgentType(Name name, boolean amb, List<Attribute> attributes, List<Name> ports) {
    this(name, amb, attributes, ports, PortTypes.none(ports.size()));
  }

  public AgentType withTypes(PortTypes replacement) {
    return new AgentType(name, amb, attributes, ports, replacement);
  }
}
