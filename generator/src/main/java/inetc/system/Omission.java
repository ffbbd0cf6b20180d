package inetc.system;

/** {@code omit twice "why"}: a definition that has no export, for the class's Javadoc to list. */
public record Omission(Name name, String reason) implements Declaration {}
