package inetc.system;

import inetc.source.Position;
import java.util.List;

/**
 * {@code sharing {Share, Copy, Erase}}: these agents do nothing but hand one value to any number of
 * holders, so {@code inc} may pass a reference instead.
 */
public record Sharing(List<Name> agents, Position at) implements Declaration {}
