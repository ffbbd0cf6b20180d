package inetc.system;

import java.util.List;
import java.util.Locale;

/** {@code source "…" for A, B}: what some agents stand for. Only pictures read it. */
public record Provenance(Kind kind, String text, List<Name> agents) implements Declaration {
  /** What the text is. */
  public enum Kind {
    /** The lines that the agents were made from. */
    SOURCE,
    /** The term that each stands for, with holes for its fields. */
    TERM,
    /** The term for any agent that has a rule with one of these, as read from that rule. */
    UNFOLD;

    /** The word that starts the declaration. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Provenance(String source, List<Name> agents) {
    this(Kind.SOURCE, source, agents);
  }
}
