package inetc.lam.encoding;

import static java.util.Objects.requireNonNull;

import inetc.system.RootedNet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The closures and suspensions of a program under call-by-need: what is known of each, and which of
 * their rules are still to be written. Those wait for the end of a term, when a recursive
 * function's own shape is known too.
 */
final class NeedAgents {
  /** The most arguments that one agent of {@code need.inet} applies. */
  static final int MAX_ARGUMENTS = 5;

  // Code that is large is seldom run often, so past these bounds plain App and Apply have to do.
  private static final int MAX_SUSPENSIONS = 1000;
  private static final int MAX_SHORTCUTS = 1500;
  private static final int MAX_SUSPENDED_CALLS = 100;
  private static final int MAX_SUSPENDED_VARIABLES = 12;

  /** The rule that applies a closure to so many arguments. */
  private record Entry(String closure, int arguments) {}

  private final Namespace system;
  private final Map<String, ClosureConversion.Named> closures = new HashMap<>();
  private final List<String> inOrder = new ArrayList<>();
  private final Map<ClosureCode, String> suspensions = new HashMap<>();
  private final Map<String, Integer> neededSlots = new HashMap<>();
  private final Set<Entry> entries = new HashSet<>();
  private final Deque<Entry> unwritten = new ArrayDeque<>();

  /** The most arguments that an unknown function gets, and the closures that are ready for that. */
  private int widestCall = 1;

  private int widened;

  NeedAgents(Namespace system) {
    this.system = system;
  }

  static String applier(int arguments) {
    return arguments == 1 ? "Apply" : "Apply" + arguments;
  }

  void addClosure(String agent, ClosureConversion.Named body) {
    closures.put(agent, body);
    inOrder.add(agent);
    require(agent, 1);
  }

  /** The net of a run. Writes all the rules that it needs. */
  RootedNet run(ClosureConversion.Named body) {
    RootedNet net = new NeedNet(system, this, body, null).run();
    while (!unwritten.isEmpty() || widened < inOrder.size()) {
      Entry entry = unwritten.poll();
      if (entry != null) {
        new NeedNet(system, this, closure(entry.closure()), entry.closure())
            .addApplication(entry.arguments());
      } else {
        String agent = inOrder.get(widened++);
        for (int n = 2; n <= Math.min(widestCall, arity(agent)) && hasRoom(); n++) {
          require(agent, n);
        }
      }
    }
    return net;
  }

  private ClosureConversion.Named closure(String agent) {
    return requireNonNull(closures.get(agent));
  }

  private boolean hasRoom() {
    return entries.size() - closures.size() < MAX_SHORTCUTS;
  }

  private void require(String agent, int arguments) {
    Entry entry = new Entry(agent, arguments);
    if (entries.add(entry)) {
      unwritten.add(entry);
    }
  }

  /** How many of so many arguments a known closure takes in one call. */
  int callKnown(String agent, int arguments) {
    int taken = Math.min(arguments, arity(agent));
    if (!hasRoom() && !entries.contains(new Entry(agent, taken))) {
      return 1;
    }
    require(agent, taken);
    return taken;
  }

  /** The same for a function that is known only when the program runs. */
  int callUnknown(int arguments) {
    int taken = Math.min(arguments, MAX_ARGUMENTS - 1);
    if (taken > widestCall) {
      widestCall = taken;
      widened = 0;
    }
    return taken;
  }

  /** How many binders a closure starts with, up to one more than a call can supply. */
  private int binders(String agent) {
    int count = 1;
    ClosureCode result = closure(agent).body().result();
    while (count <= MAX_ARGUMENTS && result instanceof ClosureCode.Closure inner) {
      result = closure(inner.agent()).body().result();
      count++;
    }
    return count;
  }

  private int arity(String agent) {
    return Math.min(binders(agent), MAX_ARGUMENTS);
  }

  /**
   * Whether a closure only has to hold so many arguments. A definition between its binders is work,
   * and might call it again.
   */
  boolean staysValue(String agent, int arguments) {
    ClosureCode.Body body = closure(agent).body();
    return hasRoom()
        && body.result() instanceof ClosureCode.Closure inner
        && body.locals().stream().noneMatch(local -> local.value() instanceof ClosureCode.Call)
        && (arguments == 1 || staysValue(inner.agent(), arguments - 1));
  }

  /**
   * The code that is evaluated first when a closure gets these arguments, if that is one of them or
   * of the variables that it captures.
   */
  @Nullable ClosureCode needed(ClosureCode.Closure function, List<ClosureCode> arguments) {
    if (arguments.isEmpty()
        || binders(function.agent()) > Math.min(arguments.size(), MAX_ARGUMENTS)) {
      return null;
    }
    ClosureCode.Body body = closure(function.agent()).body();
    ClosureCode first;
    if (body.result() instanceof ClosureCode.Closure inner) {
      // The later arguments stand for themselves, as slots that this body does not have.
      List<ClosureCode> later = new ArrayList<>();
      for (int i = 1; i < arguments.size(); i++) {
        later.add(new ClosureCode.Slot(-i));
      }
      first = needed(inner, later);
    } else {
      first = new ClosureCode.Slot(neededSlot(function.agent()));
    }
    if (!(first instanceof ClosureCode.Slot slot) || slot.index() == Integer.MAX_VALUE) {
      return null;
    }
    int port = body.captured().indexOf(slot.index());
    return slot.index() <= 0
        ? arguments.get(-slot.index())
        : port >= 0 ? function.captured().get(port) : null;
  }

  /** The variable that a body evaluates first. None is assumed while a recursion is looked into. */
  private int neededSlot(String agent) {
    Integer known = neededSlots.putIfAbsent(agent, Integer.MAX_VALUE);
    if (known != null) {
      return known;
    }
    ClosureCode code = closure(agent).body().result();
    while (code instanceof ClosureCode.Call) {
      Spine spine = Spine.of(code);
      code =
          spine.head() instanceof ClosureCode.Closure function
              ? needed(function, spine.arguments())
              : spine.head();
    }
    int slot = code instanceof ClosureCode.Slot variable ? variable.index() : Integer.MAX_VALUE;
    neededSlots.put(agent, slot);
    return slot;
  }

  /**
   * An agent that stands for a call, with the variables for its ports, unless App has to do. Calls
   * that differ only in names share one.
   */
  ClosureCode.@Nullable Closure suspend(ClosureCode.Call call, List<String> names, String owner) {
    if ((call.function() instanceof ClosureCode.Slot && call.argument() instanceof ClosureCode.Slot)
        || callsLeft(call, MAX_SUSPENDED_CALLS) < 0) {
      return null;
    }
    List<ClosureCode> variables = new ArrayList<>();
    ClosureCode code = renumber(call, variables);
    String agent = suspensions.get(code);
    if (agent == null) {
      if (variables.size() > MAX_SUSPENDED_VARIABLES || suspensions.size() >= MAX_SUSPENSIONS) {
        return null;
      }
      agent = system.newName(owner, "Lazy");
      suspensions.put(code, agent);
      List<Integer> ports = IntStream.range(0, variables.size()).boxed().toList();
      List<String> portNames =
          variables.stream().map(slot -> names.get(((ClosureCode.Slot) slot).index())).toList();
      ClosureCode.Body body = new ClosureCode.Body(ports, List.of(), code);
      new NeedNet(system, this, new ClosureConversion.Named(body, portNames, owner), agent)
          .addSuspension();
    }
    return new ClosureCode.Closure(agent, variables);
  }

  private static int callsLeft(ClosureCode code, int allowed) {
    return allowed >= 0 && code instanceof ClosureCode.Call call
        ? callsLeft(call.argument(), callsLeft(call.function(), allowed - 1))
        : allowed;
  }

  /** Numbers the variables by first use, and lists them. */
  private static ClosureCode renumber(ClosureCode code, List<ClosureCode> variables) {
    if (code instanceof ClosureCode.Call call) {
      ClosureCode function = renumber(call.function(), variables);
      return new ClosureCode.Call(function, renumber(call.argument(), variables));
    } else if (code instanceof ClosureCode.Closure closure) {
      return new ClosureCode.Closure(
          closure.agent(), closure.captured().stream().map(c -> renumber(c, variables)).toList());
    } else if (code instanceof ClosureCode.Slot) {
      if (!variables.contains(code)) {
        variables.add(code);
      }
      return new ClosureCode.Slot(variables.indexOf(code));
    }
    return code;
  }
}
