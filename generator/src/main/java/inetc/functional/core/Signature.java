package inetc.functional.core;

import java.util.List;

/** A type with all its outer arrows taken apart. {@code text} is how the language writes it. */
public record Signature(List<WrittenType> parameters, WrittenType result, String text) {}
