package inetc.compiler.check;

import inetc.source.Diagnostic;
import inetc.source.Position;
import inetc.source.RejectedException;
import inetc.source.Spelling;
import inetc.system.Name;
import inetc.system.SizeLimits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The errors found so far in one system. */
final class Problems {
  /** A suggestion takes a pass over all names, so only the first errors get one. */
  private static final int MAX_HINTS = 50;

  private final List<Diagnostic> errors = new ArrayList<>();

  void add(Position at, String message) {
    errors.add(Diagnostic.error(at, message));
  }

  /** Adds an error about a name that may be a misspelling of one of {@code known}. */
  void addUnknown(Name name, String message, Collection<String> known) {
    add(name.at(), message + (errors.size() < MAX_HINTS ? Spelling.hint(name.text(), known) : ""));
  }

  /** Reports, say, "'S' has 1 port, but 2 are given", unless the counts agree. */
  boolean expectCount(Name head, String noun, int declared, int given) {
    if (declared != given) {
      add(
          head.at(),
          "'%s' has %s %s%s, but %s %s given"
              .formatted(
                  head.text(),
                  declared,
                  noun,
                  declared == 1 ? "" : "s",
                  given,
                  given == 1 ? "is" : "are"));
    }
    return declared == given;
  }

  void expectAtMost(Position at, String what, int limit, int count) {
    if (count > limit) {
      add(at, "too many " + what + ": " + count + ", and the limit is " + limit);
    }
  }

  void expectShort(Name name) {
    expectAtMost(name.at(), "characters", SizeLimits.TEXT_LENGTH, name.text().length());
  }

  void expectDistinct(List<Name> names) {
    Set<String> seen = new HashSet<>();
    for (Name name : names) {
      if (!seen.add(name.text())) {
        add(name.at(), "the name '" + name.text() + "' is given twice");
      }
    }
  }

  void rejectIfAny() {
    if (!errors.isEmpty()) {
      throw new RejectedException(errors.stream().distinct().sorted(Diagnostic.BY_PLACE).toList());
    }
  }
}
