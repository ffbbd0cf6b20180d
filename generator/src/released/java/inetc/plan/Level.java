package inetc.plan;

/** The older name of {@code Inetc.Level}. */
public enum Level {
  QUEUED,
  TRACED,
  DIRECT,
  FULL;

  public boolean callsDirectly() {
    return this == DIRECT || this == FULL;
  }
}
