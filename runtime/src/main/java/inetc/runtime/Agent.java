package inetc.runtime;

/**
 * An agent with one principal port. It does not change while it is part of a net, so one object may
 * stand for several equal agents. A rule may use the object of an agent that it has consumed again.
 */
public abstract class Agent extends Port {
  protected Agent(int tag) {
    super(tag);
  }
}
