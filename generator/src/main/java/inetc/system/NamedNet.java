package inetc.system;

import java.util.List;

/** A net that is built, with no interaction, wherever a term names it. */
public record NamedNet(Name name, List<Attribute> attributes, List<Name> ports, RootedNet net)
    implements Constructor {}
