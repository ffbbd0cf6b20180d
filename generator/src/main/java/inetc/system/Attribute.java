package inetc.system;

/** A value that an agent carries, or that a named net is given. */
public record Attribute(Name name, Type type) {}
