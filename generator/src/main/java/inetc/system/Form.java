package inetc.system;

import java.util.List;

/** A kind of node in {@code tree} attributes. Each field holds a tree. */
public record Form(Name name, List<Name> fields) implements Declaration {}
