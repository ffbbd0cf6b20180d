package inetc.compiler.plan;

/** How hard the compiler works. Results and counts of interactions are the same at every level. */
public enum Level {
  /** Every agent is allocated and every pair is queued. */
  QUEUED,
  /** As {@code QUEUED}, and the program prints each step. */
  TRACED,
  /** The rules as they are written, calling each other directly. */
  DIRECT,
  /** The system is optimised first, and agents are recycled. */
  FULL;

  public boolean callsDirectly() {
    return this == DIRECT || this == FULL;
  }
}
