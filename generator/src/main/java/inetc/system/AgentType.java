package inetc.system;

import java.util.List;

/**
 * A kind of agent.
 *
 * @param amb whether the first of its ports is a second principal port, which is interchangeable
 *     with the principal port itself
 */
public record AgentType(Name name, boolean amb, List<Attribute> attributes, List<Name> ports)
    implements Constructor {}
