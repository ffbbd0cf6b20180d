package inetc.runtime;

import java.util.SplittableRandom;
import java.util.function.Function;

/**
 * Reduces one net. Generated rules call each other directly and carry a {@code depth}. When that
 * passes a bound the machine <em>unwinds</em>: every call still to be made goes to the work stack
 * instead, and once the Java stack is empty they are resumed, innermost first. Reduction therefore
 * runs in the order it would have with an endless Java stack.
 */
public final class Machine {
  /** The Java stack that a reduction may use, and estimates of what a unit of depth takes. */
  private static final int STACK_BYTES = 100_000;

  private static final int BYTES_PER_DEPTH = 450;
  private static final int BYTES_PER_VARIABLE = 20;

  /** Less would defer a pair again before its rule is reached. */
  private static final int MIN_BOUND = 4;

  private static final int UNWINDING = -1;

  private final Program program;
  private final Signature signature;
  private final Meter meter;
  private final WorkStack work = new WorkStack();
  private final int depthBound;

  // Most programs need neither, and should not load their classes.
  private @Nullable FreePorts ports;
  private @Nullable SplittableRandom random;

  /** The bound, or less than any depth while the machine unwinds. */
  private int maxDepth;

  /** Interactions that may happen before the meter is asked again. */
  private int fuel;

  Machine(Program program, Signature signature, Meter meter) {
    this.program = program;
    this.signature = signature;
    this.meter = meter;
    int bytes = BYTES_PER_DEPTH + BYTES_PER_VARIABLE * signature.largestFrame();
    this.depthBound = Math.max(MIN_BOUND, STACK_BYTES / bytes);
    this.maxDepth = depthBound;
  }

  /** Accounts for one interaction by the rule with this number. */
  public void count(int rule) {
    if (--fuel < 0) {
      fuel = meter.charge(rule);
    }
  }

  /** Accounts for work that is no interaction, so that a time limit still ends it. */
  public void tick() {
    meter.tick();
  }

  /** The free port of this name, for a step of a script to connect. */
  public Port port(String name) {
    return ports().use(name);
  }

  FreePorts ports() {
    if (ports == null) {
      ports = new FreePorts(signature);
    }
    return ports;
  }

  /** A number from 0 to {@code bound - 1}. Every run draws the same ones. */
  public long random(long bound) {
    if (bound <= 0) {
      throw new ReductionException("a random number needs a positive bound, not " + bound);
    } else if (random == null) {
      random = new SplittableRandom(0);
    }
    return random.nextLong(bound);
  }

  /** Whether a rule must {@link #defer} its pair. */
  public boolean tooDeep(int depth) {
    return depth > maxDepth;
  }

  /** The tag to switch on for a resolved port: that of a wire if no rule may be called now. */
  public int tag(Port port, int depth) {
    return depth > maxDepth ? Wire.TAG : port.tag;
  }

  /**
   * Connects two ports, and reduces the pair if it is active. Of two loose wires the first comes to
   * lead to the second: pass the newer one first, and no chain grows.
   */
  public void link(Port first, Port second, int depth) {
    Port a = first.resolve();
    Port b = second.resolve();
    if (connect(a, b)) {
      return;
    }
    if (depth > maxDepth) {
      defer(a, b);
    } else {
      program.interact(this, depth + 1, a, b);
    }
  }

  /** Connects two ports, and leaves the pair on the work stack if it is active. */
  public void enqueue(Port first, Port second) {
    Port a = first.resolve();
    Port b = second.resolve();
    if (!connect(a, b)) {
      work.push(a, b);
    }
  }

  /** Connects two resolved ports, unless they are an active pair. */
  private static boolean connect(Port a, Port b) {
    if (a.tag == Wire.TAG) {
      if (a != b) {
        ((Wire) a).target = b;
      }
      return true;
    }
    if (b.tag == Wire.TAG) {
      ((Wire) b).target = a;
      return true;
    }
    // An Amb whose principal ports are joined to each other has no partner.
    return a == b && a instanceof AmbAgent;
  }

  /** Leaves an active pair for later, and unwinds the Java stack. */
  public void defer(Port a, Port b) {
    maxDepth = UNWINDING;
    work.push(a, b);
  }

  /** Leaves a named net to be built later, and returns a wire to its root. */
  public Port defer(Function<Machine, Port> net) {
    Wire root = new Wire();
    defer(new Unfolding(net), root);
    return root;
  }

  /** The failure for an active pair that has no rule. */
  public ReductionException noRule(int tag, Port other) {
    return new ReductionException(
        "no rule for the active pair "
            + signature.agentName(tag)
            + " >< "
            + signature.agentName(other.tag));
  }

  /** The failure for an active pair that has no rule. */
  public ReductionException noRule(Port one, Port other) {
    return one.tag <= other.tag ? noRule(one.tag, other) : noRule(other.tag, one);
  }

  /** The failure for a rule whose guards are all false. */
  public ReductionException noBranch(int rule) {
    return new ReductionException("no guard holds in the rule " + signature.ruleName(rule));
  }

  /** Builds a net, reduces it until no pair is active, and returns its root if it has one. */
  @Nullable
  Port reduce(int run) {
    try {
      Port root = program.start(this, run);
      resumeFrom(0);
      while (work.size() > 0) {
        Port a = work.pop();
        Port b = work.pop();
        int base = work.size();
        // An Amb may have fired through its other port while it waited, so this links anew.
        link(a.tag == Unfolding.TAG ? ((Unfolding) a).net.apply(this) : a, b, 0);
        resumeFrom(base);
      }
      return root;
    } finally {
      meter.refund(Math.max(fuel, 0));
      fuel = 0;
    }
  }

  private void resumeFrom(int base) {
    if (maxDepth == UNWINDING) {
      maxDepth = depthBound;
      work.reverseFrom(base);
    }
  }
}
