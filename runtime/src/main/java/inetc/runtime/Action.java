package inetc.runtime;

import java.util.List;

/**
 * One thing that a program does.
 *
 * @param pieces what is printed, or the port that is freed
 * @param place where it was written, for messages; may be empty
 */
record Action(Kind kind, List<Piece> pieces, String place) {
  enum Kind {
    /** Reduces a net of its own, and prints what hangs from its root. */
    RUN,
    /** Starts a script, with an empty net. */
    SCRIPT,
    /** Adds to the net of a script, and reduces that. */
    CONNECT,
    PRINT,
    FREE
  }
}
