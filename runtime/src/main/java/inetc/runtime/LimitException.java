package inetc.runtime;

/** An evaluation ran out of interactions, time or memory. */
public class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public LimitException(String message) {
    super(message);
  }

  static LimitException atMemory(long bytes) {
    return new LimitException("stopped at the memory limit of " + bytes + " bytes");
  }

  static LimitException outOfMemory() {
    return new LimitException("out of memory; java -Xmx sets the limit");
  }
}
