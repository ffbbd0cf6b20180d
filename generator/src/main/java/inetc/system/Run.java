package inetc.system;

/** A closed net to reduce; what then hangs from its root is a result. */
public record Run(RootedNet net) implements Declaration {}
