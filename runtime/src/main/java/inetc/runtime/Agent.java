package inetc.runtime;

/**
 * An agent with one principal port. It never changes once it is part of a net, so one object may
 * stand for several equal agents.
 */
public abstract class Agent extends Port {
  protected Agent(int tag) {
    super(tag);
  }
}
