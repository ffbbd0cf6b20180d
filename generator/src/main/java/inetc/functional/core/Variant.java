package inetc.functional.core;

import org.jspecify.annotations.Nullable;

/** A constructor in a program, with the type that declares it unless the program is untyped. */
public record Variant(Tag tag, @Nullable DataType type) {}
