package inetc.runtime;

import java.lang.invoke.VarHandle;

/**
 * What a port is connected to: the principal port of an {@link Agent}, or one end of a {@link
 * Wire}. A net is thus held as in the interaction calculus, as trees whose leaves are wires.
 */
public abstract class Port {
  private static final Port[] NO_PORTS = {};
  private static final Object[] NO_ATTRIBUTES = {};

  /** The kind of agent, or {@link Wire#TAG}. It changes only when an {@link AmbAgent} fires. */
  int tag;

  Port(int tag) {
    this.tag = tag;
  }

  public final int tag() {
    return tag;
  }

  /** Follows connected wires to the agent, or the loose wire, at their far end. */
  public final Port resolve() {
    // This much is inlined everywhere.
    return tag == Wire.TAG ? follow() : this;
  }

  private Port follow() {
    Port port = this;
    while (port.tag == Wire.TAG) {
      // A future's target is another thing before its tag is set.
      VarHandle.acquireFence();
      Port next = ((Wire) port).target;
      if (next == null) {
        break;
      }
      // Pairs with the compare-and-set by which another thread may have left this.
      VarHandle.acquireFence();
      port = next;
    }
    return port;
  }

  /** An agent's auxiliary ports, in declared order. */
  protected Port[] ports() {
    return NO_PORTS;
  }

  /** An agent's attributes, boxed, in declared order. */
  protected Object[] attributes() {
    return NO_ATTRIBUTES;
  }
}
