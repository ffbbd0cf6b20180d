package inetc.system;

/** A value computed once and named. */
public record Let(Name name, Expression value) {}
