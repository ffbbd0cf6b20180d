package inetc.runtime;

import java.util.ArrayList;
import java.util.List;

/**
 * A net that is built from a program's agents, reduced and inspected. It is for one thread at a
 * time, and of no further use once a reduction has failed.
 *
 * <pre>{@code
 * OpenNet net = new OpenNet(new Adder(), Limits.none());
 * net.connect(net.agent("Add", net.wire("r"), net.agent("Z")), net.agent("S", net.agent("Z")));
 * net.reduce();
 * String one = net.print("r");
 * }</pre>
 */
public final class OpenNet {
  /** An agent's principal port or one end of a wire. It can be used once. */
  public static final class End {
    private final OpenNet net;
    private @Nullable Port port;

    private End(OpenNet net, Port port) {
      this.net = net;
      this.port = port;
    }
  }

  private final Program program;
  private final Signature signature;
  private final Meter meter;
  private final Machine machine;

  /**
   * The limits span the life of the net, which is reduced on the calling thread. The optimiser
   * assumes that it knows every net, so a system with runs or exports must be compiled with {@code
   * inc -O0}.
   */
  public OpenNet(Program program, Limits limits) {
    if (!new Exports(program).open) {
      throw new IllegalArgumentException(
          "to build nets of your own, generate the class with inc -O0");
    }
    this.program = program;
    this.signature = new Signature(program);
    this.meter = new Meter(limits, null, null);
    this.machine = new Machine(program, signature, meter);
  }

  /** An end of a wire. A name that has been used once is a free port, until it is used again. */
  public End wire(String name) {
    return new End(this, machine.port(name));
  }

  /** A new agent, given its attributes and then an {@link End} for each auxiliary port. */
  public End agent(String name, Object... fields) {
    int tag = signature.agentNames().indexOf(name) + 1;
    if (tag == Wire.TAG) {
      throw new IllegalArgumentException("there is no agent '" + name + "'");
    }
    List<Port> ports = new ArrayList<>();
    Object[] values = fields.clone();
    for (int i = 0; i < values.length; i++) {
      if (values[i] instanceof End end) {
        ports.add(take(end));
        values[i] = ports.get(ports.size() - 1);
      } else if (values[i] instanceof Integer number) {
        values[i] = number.longValue();
      }
    }
    Port agent;
    try {
      agent = program.make(tag, values);
    } catch (ClassCastException | IndexOutOfBoundsException e) {
      throw new IllegalArgumentException(
          "these are not the attributes and ports of '" + name + "'", e);
    }
    int principals = agent instanceof AmbAgent ? 1 : 0;
    Port[] own = agent.ports();
    if (ports.size() != principals + own.length
        || values.length != ports.size() + agent.attributes().length) {
      throw new IllegalArgumentException(
          "these are not the attributes and ports of '" + name + "'");
    } else if (principals > 0) {
      machine.enqueue(ports.get(0), agent);
    } else {
      // An agent with very many ports is made without them, and this is its own array.
      ports.toArray(own);
    }
    return new End(this, agent);
  }

  public void connect(End first, End second) {
    machine.enqueue(take(first), take(second));
  }

  private Port take(End end) {
    Port port = end.port;
    if (port == null || end.net != this) {
      throw new IllegalArgumentException("this end is already in use, or belongs to another net");
    }
    end.port = null;
    return port;
  }

  /** Reduces until no pair is active, and returns the number of interactions. */
  public long reduce() {
    return reduce(Long.MAX_VALUE);
  }

  /**
   * Makes so many interactions, or fewer if no pair is left, and returns their number. That is
   * exact for a class from {@code inc --no-direct-calls}; otherwise calls that are under way are
   * finished.
   */
  public long reduce(long steps) {
    long before = meter.interactions();
    try {
      if (steps > 0) {
        machine.step(steps);
      }
    } catch (ArithmeticException | OutOfMemoryError e) {
      throw Evaluation.failure(e);
    }
    return meter.interactions() - before;
  }

  /** Whether no pair is active. */
  public boolean isReduced() {
    return machine.pending().isEmpty();
  }

  /** What hangs from a free port now. A part that is still being computed is a wire. */
  public Tree read(String port) {
    if (!machine.ports().names().contains(port)) {
      throw new IllegalArgumentException("there is no free port '" + port + "'");
    }
    return machine.ports().read(port, machine.pending());
  }

  /** The same as it prints. */
  public String print(String port) {
    return Printer.print(read(port), signature, meter);
  }
}
