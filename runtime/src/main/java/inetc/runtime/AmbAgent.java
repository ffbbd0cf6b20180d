package inetc.runtime;

/**
 * An agent with two principal ports, such as Amb. Both refer to this one object. When an agent
 * arrives at either, the object turns into a plain wire from the rule to the holder of the other.
 */
public abstract class AmbAgent extends Wire {
  /** Its tag for the moment in which a thread tries to claim it together with another. */
  public static final int BUSY = -2;

  protected AmbAgent(int tag) {
    super(tag);
  }

  /** Consumes the agent and returns the wire that leads to its other principal port. */
  protected final Port becomeWire() {
    tag = Wire.TAG;
    return this;
  }
}
