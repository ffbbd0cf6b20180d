package inetc.check;

/**
 * Bounds on the parts of a system that the emitter cannot split. Together they keep a method within
 * the JVM's 255 parameter slots and 64 KB, and a string constant within 65,535 bytes.
 */
public final class SizeLimits {
  /** Attributes of one agent or named net. */
  public static final int ATTRIBUTES = 24;

  /** Ports that are passed as parameters. Only an ordinary agent may have more. */
  public static final int PARAMETER_PORTS = 32;

  /** Names that one branch or net binds with {@code let} and {@code is}. */
  public static final int LOCALS = 32;

  /** Operators and operands in one guard, one {@code let}, or the attributes of one agent. */
  static final int EXPRESSION_SIZE = 200;

  /** Pieces of one format. */
  public static final int PIECES = 1000;

  /** Names in one type of an export or of a field. */
  public static final int TYPE_SIZE = 200;

  /** UTF-16 units in a name or a string. */
  public static final int TEXT_LENGTH = 10_000;

  private SizeLimits() {}
}
