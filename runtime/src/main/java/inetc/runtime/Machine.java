package inetc.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Reduces one net. Generated rules call each other directly and carry a {@code depth}. When that
 * passes a bound the machine <em>unwinds</em>: every call still to be made goes to the work stack
 * instead, and once the Java stack is empty they are resumed, innermost first. Reduction therefore
 * runs in the order it would have with an endless Java stack.
 *
 * <p>Each thread has a machine of its own; see {@link Team}.
 */
public final class Machine extends Tally {
  /** The Java stack that a reduction may use, and estimates of what a unit of depth takes. */
  private static final int STACK_BYTES = 100_000;

  private static final int BYTES_PER_DEPTH = 450;
  private static final int BYTES_PER_VARIABLE = 20;

  /** Less would defer a pair again before its rule is reached. */
  private static final int MIN_BOUND = 4;

  private static final int UNWINDING = -1;

  /**
   * A loop that has built a list this long, a sixteenth of the heap at most, lets the consumer have
   * it. That is put off because work on an unfinished list costs far more than on a whole one.
   */
  private static final long FIRST_CHUNK = Math.min(1 << 20, Runtime.getRuntime().maxMemory() / 512);

  /** From then on it is a stream, whose cells should die young. */
  private static final int LATER_CHUNK = 1 << 14;

  /** Numbers below this stand for ports; see {@link #ticket}. */
  private static final long FIRST_INTEGER = Long.MIN_VALUE + (1L << 32);

  private static final int MANY_PUT_OFF = 2000;
  private static final int MANY_WAITS = 32;
  private static final int MANY_TICKETS = 1 << 16;

  private final Program program;
  private final Signature signature;
  private final int bytesPerDepth;
  private int depthBound;

  /** How many calls have been put off. After many, a larger stack is worth a thread. */
  private int putOff;

  /** How many calls of the running task have had to wait; after many, the last of those. */
  private int waits;

  private @Nullable Port brake;

  /** Whether it must stay on its caller's thread, because it runs the caller's code. */
  boolean pinned;

  /** The machine of the thread that started the reduction, if this is another. */
  private final @Nullable Machine leader;

  private WorkStack work = new WorkStack();

  // Most programs need none of these, and should not load their classes.
  private @Nullable FreePorts ports;
  private @Nullable SplittableRandom random;
  private @Nullable Team team;
  @Nullable Observer observer;

  /** Present if the program chooses its own order. */
  private @Nullable Agenda agenda;

  /** The wires that have been connected, when a {@link ViciousCircle} is looked for. */
  private @Nullable List<Port> trail;

  @Nullable ByteStreams streams;

  /** The bound, or less than any depth while the machine unwinds. */
  private int maxDepth;

  /** Whether other threads may be working on the net. */
  private boolean shared;

  // Why the machine unwinds, if not for depth.
  private boolean offering;
  private boolean pausing;

  private long chunk = FIRST_CHUNK;

  // In a race: the root, and the batch and the time from which the turn is over.
  private @Nullable Port root;
  private int turnsLastBatch;
  private long turnsDeadline;
  private boolean racing;

  /**
   * Present for the favourite, whose turn never ends: the others have theirs on top of its stack.
   */
  @Nullable Race race;

  private boolean stepping;
  private boolean turnIsOver;

  private int lastOffer = 1;

  /** For how many batches of the work that it last took over another thread was busy too. */
  private int together;

  private int ticks;

  /** What the numbers stand for that are no integers. They last until the Java stack is empty. */
  private final List<Port> tickets = new ArrayList<>();

  Machine(Program program, Signature signature, Meter meter) {
    this(program, signature, meter, null);
  }

  private Machine(Program program, Signature signature, Meter meter, @Nullable Machine leader) {
    super(meter, leader != null);
    this.program = program;
    this.signature = signature;
    this.leader = leader;
    bytesPerDepth = BYTES_PER_DEPTH + BYTES_PER_VARIABLE * signature.largestFrame();
    useStack(STACK_BYTES);
  }

  /** Builds a net. On a large stack it need not unwind first, which would mislead the JIT. */
  private @Nullable Port start(int run) {
    if (signature.deepStack && !pinned && Thread.currentThread() instanceof Reducer) {
      putOff = MANY_PUT_OFF;
      useStack(Reducer.STACK_BYTES);
    }
    return program.start(this, run);
  }

  /** Only the way for shared wires looks for a trail, so that other runs do not pay for it. */
  void leave(@Nullable List<Port> wires) {
    trail = wires;
    shared = wires != null;
  }

  private void useStack(int bytes) {
    depthBound = Math.max(MIN_BOUND, bytes / bytesPerDepth);
    maxDepth = depthBound;
  }

  /**
   * This is one method on purpose. With over 325 bytes, the JIT does not copy it into every rule,
   * which would nearly double what it compiles.
   */
  @Override
  void announce(int first, int second, int third, int fourth) {
    int count = second == NO_RULE ? 1 : third == NO_RULE ? 2 : fourth == NO_RULE ? 3 : 4;
    fuel += count;
    for (int i = 0; i < count; i++) {
      if (--fuel >= 0) {
        continue;
      }
      fuel = 0;
      if (reserve == 0) {
        settle();
        batches++;
        if (streams != null) {
          streams.flush();
        }
        if (meter.census != null && meter.census.isDue()) {
          maxDepth = UNWINDING;
        }
        if (team != null) {
          team.checkFailure();
          shared = !team.isAlone();
          together += shared ? 1 : 0;
          if (team.wantsWork(batches - lastOffer)) {
            lastOffer = batches;
            offering = true;
            maxDepth = UNWINDING;
          }
        }
        if (stepping ? meter.isPaused() : racing && turnEnds()) {
          turnIsOver = true;
          maxDepth = UNWINDING;
        }
        reserve = meter.take();
        hasBatch = true;
      }
      reserve--;
      if (byRule != null) {
        lastRule = i == 0 ? first : i == 1 ? second : i == 2 ? third : fourth;
        byRule[lastRule]++;
      } else {
        fuel = reserve;
        reserve = 0;
      }
    }
  }

  private boolean turnEnds() {
    if (batches - turnsLastBatch <= 0 || System.nanoTime() - turnsDeadline <= 0) {
      return false;
    } else if (race != null) {
      turnsDeadline = race.giveWay(this);
    }
    return race == null;
  }

  /** Accounts for work that is no interaction, so that a time limit still ends it. */
  public void tick() {
    if (++ticks % Meter.BATCH == 0) {
      meter.checkClock();
      if (team != null) {
        team.checkFailure();
      }
    }
  }

  /**
   * Whether a loop that has built a list for so many rounds must {@link #defer} its pair. That is
   * resumed after what waits for the list, so that a stream is never all in memory.
   */
  public boolean pauses(int rounds) {
    if (rounds < chunk) {
      return false;
    }
    chunk = Math.min(chunk, LATER_CHUNK);
    pausing = maxDepth != UNWINDING;
    return true;
  }

  /** Whether a loop must give way, although it needs no stack. Only fair programs ask. */
  public boolean yields() {
    return turnIsOver;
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
    }
    Machine owner = leader == null ? this : leader;
    if (!shared) {
      return owner.draw(bound);
    }
    synchronized (owner) {
      return owner.draw(bound);
    }
  }

  private long draw(long bound) {
    if (random == null) {
      random = new SplittableRandom(0);
    }
    return random.nextLong(bound);
  }

  /** The next byte of standard input, or -1 at its end. */
  public long getbyte() {
    return streams().read();
  }

  /** Writes a byte to standard output, and returns true. */
  public boolean putbyte(long value) {
    streams().write(value);
    return true;
  }

  private ByteStreams streams() {
    if (streams == null) {
      throw new ReductionException("this program reads or writes bytes: run it with execute");
    }
    return streams;
  }

  /** Gives the user a warning, and returns true. */
  public boolean warn(String message) {
    meter.warn(message);
    return true;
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

  /** Connects two ports unless they are an active pair, and says whether it did. */
  public boolean join(Port first, Port second) {
    return connect(first.resolve(), second.resolve());
  }

  /** Connects two resolved ports, unless they are an active pair. */
  private boolean connect(Port a, Port b) {
    if (a.tag == Wire.TAG) {
      if (a != b) {
        point((Wire) a, b);
      }
      return true;
    }
    if (b.tag == Wire.TAG) {
      point((Wire) b, a);
      return true;
    }
    // An Amb whose principal ports are joined to each other has no partner.
    return a == b && a instanceof AmbAgent;
  }

  private void point(Wire wire, Port target) {
    if (!shared) {
      wire.target = target;
    } else if (!Atomics.point(wire, target)) {
      enqueue(wire, target);
    } else if (trail != null && trail.size() < ViciousCircle.MAX_TRAIL) {
      trail.add(wire);
    }
  }

  /** Whether this thread may fire an Amb, which another may have met by its other port. */
  public boolean claim(Port amb) {
    return !shared || Atomics.claim(amb);
  }

  /** The same for a rule that consumes two. */
  public boolean claim(Port first, Port second) {
    return !shared || Atomics.claim(first, second);
  }

  /** Leaves an active pair for later, and unwinds the Java stack. */
  public void defer(Port a, Port b) {
    maxDepth = UNWINDING;
    work.push(a, b);
  }

  /** Leaves a named net to be built later, and returns a wire to its root. */
  public Port defer(Function<Machine, Port> net) {
    Wire wire = new Wire();
    defer(new Unfolding(net), wire);
    return wire;
  }

  /** Makes a call once the Java stack is empty, and returns its future result. */
  public Port later(Continuation call) {
    putOff = Math.min(MANY_PUT_OFF, putOff + 1);
    maxDepth = UNWINDING;
    Future.Task task = new Future.Task(call);
    if (brake == null) {
      schedule(task);
    } else {
      Future.await(this, brake, task);
    }
    return task;
  }

  /** Makes a call once a future is known, and returns its future result. */
  public Port await(Port future, Continuation call) {
    Future.Task task = new Future.Task(call);
    Future.await(this, future, task);
    if (trail != null && trail.size() < ViciousCircle.MAX_TRAIL) {
      task.agent = call.getClass().getSimpleName();
      trail.add(task);
      trail.add(future);
    }
    // A loop that runs ahead of another thread's results would only pile up waiting calls.
    if (shared && maxDepth != UNWINDING && ++waits == MANY_WAITS && signature.acyclic) {
      brake = task;
      maxDepth = UNWINDING;
    }
    return task;
  }

  /** The same for what an agent has no rule for. Unless that is a future, the run fails. */
  public Port await(String agent, Port other, Continuation call) {
    if (other instanceof Wire) {
      Future.Task task = (Future.Task) await(other, call);
      task.agent = task.agent == null ? null : agent;
      return task;
    }
    throw noRule(agent, other);
  }

  /** Whether this thread is to evaluate a suspension, which is then pending. */
  public boolean begin(Port suspension, int tag) {
    if (tag <= Wire.TAG) {
      return false;
    } else if (shared) {
      return Atomics.retag(suspension, tag, Future.PENDING);
    }
    suspension.tag = Future.PENDING;
    return true;
  }

  /** Gives a pending future its value, which may be pending too, and returns that. */
  public Port update(Port future, Port result) {
    Port value = result.resolve();
    Wire cell = (Wire) future;
    if (cell.target == null && value.tag > Wire.TAG && !shared) {
      cell.target = value;
      cell.tag = Wire.TAG;
    } else if (value.tag > Wire.TAG) {
      Future.fill(this, cell, value);
    } else {
      Future.merge(this, cell, value);
    }
    return value;
  }

  /** Whether a number is no integer, but stands for a port. */
  public static boolean isTicket(long number) {
    return number < FIRST_INTEGER;
  }

  /**
   * Lets a port go where generated code passes integers unboxed: a future, or an integer that would
   * look like a ticket. The number is good only in the variables of the calls under way.
   */
  public long ticket(Port port) {
    if (tickets.size() == MANY_TICKETS) {
      maxDepth = UNWINDING;
    }
    tickets.add(port);
    return Long.MIN_VALUE + tickets.size() - 1;
  }

  /** The port that a ticket stands for. */
  public Port redeem(long ticket) {
    return tickets.get((int) ticket);
  }

  void schedule(Future.Task task) {
    work.push(task, task);
  }

  boolean isShared() {
    return shared;
  }

  /** The failure for an active pair that has no rule. */
  public ReductionException noRule(int tag, Port other) {
    return noRule(signature.agentName(tag), other);
  }

  private ReductionException noRule(String a, Port other) {
    String b = signature.agentName(other.tag);
    // The order must not depend on how the system was compiled, or on which agent came first.
    return new ReductionException(
        "no rule for the active pair " + (a.compareTo(b) <= 0 ? a + " >< " + b : b + " >< " + a));
  }

  /** The failure for an active pair that has no rule. */
  public ReductionException noRule(Port one, Port other) {
    return noRule(one.tag, other);
  }

  /** The failure for a rule whose guards are all false. */
  public ReductionException noBranch(int rule) {
    return new ReductionException("no guard holds in the rule " + signature.ruleName(rule));
  }

  /** Builds a net, reduces it until no pair is active, and returns its root if it has one. */
  @Nullable
  Port reduce(int run) {
    if (signature.agenda != null) {
      begin(run, signature.agenda);
      while (advance()) {
        meter.checkClock();
      }
      return root;
    }
    enlist(program.allowsThreads && observer == null);
    chunk = Math.min(FIRST_CHUNK, meter.limits.memory() / 512 + 1);
    try {
      Port result = start(run);
      root = result;
      if (observer != null) {
        new Rounds(this, observer, result).reduce();
      } else if (team == null) {
        drain();
      } else {
        team.lead();
      }
      return result;
    } finally {
      settle();
    }
  }

  private void enlist(boolean mayShare) {
    int threads = mayShare && trail == null ? meter.limits.threads() : 1;
    team = threads > 1 ? new Team(this, threads) : null;
    shared = trail != null;
  }

  /** Builds a net, and hands its pairs to the agenda. */
  private void begin(int run, Supplier<Agenda> agendas) {
    agenda = agenda == null ? agendas.get() : agenda;
    agenda.serve(this);
    enlist(false);
    stepping = true;
    turnIsOver = false;
    try {
      root = program.start(this, run);
    } finally {
      settle();
    }
    turnIsOver = true;
    drain();
    agenda.begin(root);
  }

  private boolean advance() {
    return agenda != null && agenda.advance();
  }

  /** Reduces a pair for the agenda, until the meter pauses. A race has one thread. */
  void reduce(Port a, Port b, boolean mayShare) {
    enlist(mayShare && !racing);
    turnIsOver = false;
    work.push(a, b);
    if (team == null) {
      drain();
    } else {
      team.lead();
    }
  }

  /**
   * Reduces a net on this thread, for at least so many batches and until the deadline. Returns its
   * root once no pair is active.
   */
  @Nullable
  Port takeTurn(int run, int minBatches, long deadline) {
    racing = true;
    turnsLastBatch = batches + minBatches;
    turnsDeadline = deadline;
    if (signature.agenda != null) {
      if (root == null) {
        begin(run, signature.agenda);
      }
      while (advance()) {
        if (turnEnds()) {
          return null;
        }
      }
      return root;
    }
    turnIsOver = false;
    try {
      if (root == null) {
        root = start(run);
      }
      drain();
      return work.size() == 0 ? root : null;
    } finally {
      settle();
    }
  }

  /** Reduces until so many interactions have begun, and the calls under way have unwound. */
  void step(long count) {
    stepping = true;
    turnIsOver = false;
    meter.pauseAfter(count - 1);
    drain();
  }

  /** Empties the work stack, oldest pair first. Named nets that were put off are built now. */
  List<Port> takePending() {
    List<Port> pairs = new ArrayList<>();
    while (work.size() > 0) {
      List<Port> entries = work.entries();
      work = new WorkStack();
      for (int i = 0; i < entries.size(); i += 2) {
        maxDepth = depthBound;
        Port first = entries.get(i + 1);
        pairs.add(first instanceof Unfolding unfolding ? unfolding.net.apply(this) : first);
        pairs.add(entries.get(i));
      }
    }
    return pairs;
  }

  /** The agents of the pairs on the work stack. */
  List<Port> pending() {
    return agenda == null ? work.entries() : agenda.waiting();
  }

  /** What the net hangs from, while the machine is unwound. */
  List<Port> roots() {
    List<Port> roots = new ArrayList<>(work.entries());
    Machine owner = leader == null ? this : leader;
    if (agenda != null) {
      roots.addAll(agenda.waiting());
    }
    if (owner.root != null) {
      roots.add(owner.root);
    }
    if (owner.ports != null) {
      roots.addAll(owner.ports.all().values());
    }
    return roots;
  }

  /** Reduces until the work stack is empty, or a turn is over. */
  void drain() {
    Census census = meter.census;
    try {
      if (census != null) {
        census.enter(this);
      }
      resumeFrom(0);
      work();
      if (agenda != null) {
        agenda.keep(work);
      }
    } finally {
      useStack(STACK_BYTES);
      if (census != null) {
        census.leave(this);
      }
      settle();
    }
  }

  void work() {
    boolean roomy = Thread.currentThread() instanceof Reducer && !pinned;
    while (work.size() > 0 && !turnIsOver) {
      if (putOff == MANY_PUT_OFF && !pinned) {
        if (!roomy) {
          Reducer.drain(this);
          return;
        }
        useStack(Reducer.STACK_BYTES);
      }
      if (meter.census != null) {
        meter.census.stop(this);
      }
      Port a = work.pop();
      Port b = work.pop();
      int base = work.size();
      if (a instanceof Future.Task task) {
        tickets.clear();
        waits = 0;
        task.run(this);
        brake = null;
      } else {
        // An Amb may have fired through its other port while it waited, so this links anew.
        link(a.tag == Unfolding.TAG ? ((Unfolding) a).net.apply(this) : a, b, 0);
      }
      resumeFrom(base);
    }
  }

  private void resumeFrom(int base) {
    if (maxDepth != UNWINDING) {
      return;
    }
    maxDepth = depthBound;
    // The innermost call came first. It is resumed first too, unless it has paused.
    work.reverseFrom(pausing ? base + 2 : base);
    pausing = false;
    if (offering && team != null) {
      offering = false;
      WorkStack spare = work.split();
      shared |= spare != null;
      team.offer(spare);
    }
  }

  /** A machine for another thread of the team. */
  Machine helper() {
    Machine helper = new Machine(program, signature, meter, this);
    helper.team = team;
    helper.putOff = putOff;
    helper.agenda = agenda;
    helper.stepping = stepping;
    helper.streams = streams;
    return helper;
  }

  /** Does work that another thread has offered. Returns for how many batches it had company. */
  int takeOver(WorkStack offered) {
    together = 0;
    work = offered;
    shared = true;
    lastOffer = batches + 1;
    drain();
    return together;
  }
}
