package inetc.system;

/**
 * Bounds on a system. Those on its parts keep what the emitter cannot split within the JVM's 255
 * parameter slots, 64 KB of a method and 65,535 bytes of a string. Those on the whole keep the main
 * class within 65,535 constants, and compiling within minutes.
 */
public final class SizeLimits {
  /** Agents and named nets. */
  static final int AGENTS = 50_000;

  /** Rules. One for any agent counts for each agent that it has to be written out for. */
  public static final int RULES = 250_000;

  /**
   * Declared ports, agents and ends of wires in all nets, branches, steps and pieces of formats.
   */
  public static final int PARTS = 2_000_000;

  public static final int EXPORTS = 5000;

  /** Constructors in all data types. */
  static final int VARIANTS = 5000;

  /** Attributes of one agent or named net. */
  public static final int ATTRIBUTES = 24;

  /** Ports that are passed as parameters. Only an ordinary agent may have more. */
  public static final int PARAMETER_PORTS = 32;

  /** Names that one branch or net binds with {@code let} and {@code is}. */
  public static final int LOCALS = 32;

  /** Operators and operands in one guard, one {@code let}, or the attributes of one agent. */
  public static final int EXPRESSION_SIZE = 200;

  /** Pieces of one format. */
  public static final int PIECES = 1000;

  /** Names in one type of an export or of a field. */
  public static final int TYPE_SIZE = 200;

  /** UTF-16 units in a name or a string. */
  public static final int TEXT_LENGTH = 10_000;

  private SizeLimits() {}
}
