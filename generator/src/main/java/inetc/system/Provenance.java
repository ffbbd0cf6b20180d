package inetc.system;

import java.util.List;

/** {@code source "…" for A, B}: the text that some agents were made from, for pictures to show. */
public record Provenance(String text, List<Name> agents) implements Declaration {}
