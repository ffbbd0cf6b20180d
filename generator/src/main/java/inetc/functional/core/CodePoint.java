package inetc.functional.core;

/** A value of the type {@code Char}. */
public record CodePoint(int value) {}
