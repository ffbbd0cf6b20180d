package inetc.functional.core;

import inetc.source.Position;

/** {@code name = value} */
public record Definition(Variable variable, Expr value, Position at) {}
