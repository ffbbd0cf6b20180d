package inetc.compiler.plan;

import inetc.system.AgentType;
import inetc.system.PortType;
import inetc.system.SizeLimits;
import org.jspecify.annotations.Nullable;

/** An agent type with its place in the rule table. Kinds compare by identity. */
public final class Kind {
  /** The value of {@link #resultPort} for an agent that returns nothing. */
  public static final int NO_RESULT = -1;

  /** The tag of a shape, each of whose instances has the tag of the agent that it stands for. */
  static final int SHAPE_TAG = -1;

  private final AgentType type;
  private final int tag;
  private final boolean owner;
  private final int resultPort;
  private final @Nullable Kind shape;

  Kind(AgentType type, int tag, boolean owner, int resultPort, @Nullable Kind shape) {
    this.type = type;
    this.tag = tag;
    this.owner = owner;
    this.resultPort = resultPort;
    this.shape = shape;
  }

  /** Whether such an agent always exists as an object, and is never just a call's arguments. */
  static boolean isBoxed(AgentType type) {
    return type.amb() || isWide(type);
  }

  private static boolean isWide(AgentType type) {
    return type.ports().size() > SizeLimits.PARAMETER_PORTS;
  }

  public AgentType type() {
    return type;
  }

  public String name() {
    return type.name().text();
  }

  /** Tags start at 1, and owners have the lowest. */
  public int tag() {
    return tag;
  }

  /** Whether it stands on the left of a rule, and so has a method that switches on its partner. */
  public boolean isOwner() {
    return owner;
  }

  /** The port whose term this agent's rules return instead of connecting it. */
  public int resultPort() {
    return resultPort;
  }

  /** What represents this agent if it has no class of its own; see {@link Shapes}. */
  public @Nullable Kind shape() {
    return shape;
  }

  public boolean isShape() {
    return tag == SHAPE_TAG;
  }

  public boolean hasResult() {
    return resultPort != NO_RESULT;
  }

  /** Whether its rules are expected to deliver at this port, although it is not the result. */
  public boolean deliversAt(int port) {
    return port != resultPort
        && !isBoxed()
        && type.types().auxiliary().get(port).polarity() == PortType.Polarity.OUT;
  }

  public boolean isBoxed() {
    return isBoxed(type);
  }

  /** Whether it has too many ports to pass them one by one, and holds them in an array. */
  public boolean isWide() {
    return isWide(type);
  }

  /** Attributes and ports together. */
  public int fieldCount() {
    return type.attributes().size() + type.ports().size();
  }

  /** How many of its fields its method takes as arguments. */
  public int argumentCount() {
    return fieldCount() - (hasResult() ? 1 : 0);
  }
}
