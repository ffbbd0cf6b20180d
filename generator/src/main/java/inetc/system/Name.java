package inetc.system;

import inetc.source.Position;

/** A name where it is declared or bound. */
public record Name(String text, Position at) {}
