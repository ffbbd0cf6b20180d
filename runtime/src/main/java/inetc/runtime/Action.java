package inetc.runtime;

import java.util.List;

/**
 * One thing that a program does.
 *
 * @param pieces what is printed, or the port that is freed
 * @param rivals the nets of a race
 * @param place where it was written, for messages; may be empty
 */
record Action(Kind kind, List<Piece> pieces, List<Rival> rivals, String place) {
  Action(Kind kind, List<Piece> pieces, String place) {
    this(kind, pieces, List.of(), place);
  }

  /** A net of a race, which gets time in proportion to its weight. */
  record Rival(String name, int weight) {}

  enum Kind {
    /** Reduces a net of its own, and prints what hangs from its root. */
    RUN,
    /** The same for the first of several nets to finish. */
    RACE,
    /** Starts a script, with an empty net. */
    SCRIPT,
    /** Adds to the net of a script, and reduces that. */
    CONNECT,
    PRINT,
    FREE
  }
}
