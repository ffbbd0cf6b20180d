package inetc.lam.encoding;

import static java.util.Objects.requireNonNull;

import inetc.lam.syntax.Binder;
import inetc.lam.syntax.Lambda;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Converts each abstraction that a program uses into a closure agent. Abstractions that differ only
 * in names share one.
 */
final class ClosureConversion {
  private static final String MAIN = "main";

  /** It has hundreds of agents, and would make their names too long to read. */
  private static final Pattern LONG_NUMERAL = Pattern.compile("[0-9]{10}.*");

  /** A body, with the source's name for each slot, and for the definition that it is part of. */
  record Named(ClosureCode.Body body, List<String> slotNames, String owner) {}

  /** The variables of the abstraction or run that is being converted. */
  private static final class Frame {
    /** In a run nothing is captured: the top-level definitions are its locals. */
    final boolean outermost;

    final Set<Binder> defined = new HashSet<>();
    final Map<Binder, Integer> slots = new HashMap<>();
    final List<String> names = new ArrayList<>();
    final List<Binder> captured = new ArrayList<>();
    final List<ClosureCode.Local> locals = new ArrayList<>();

    Frame(boolean outermost) {
      this.outermost = outermost;
    }

    int add(Binder variable) {
      slots.put(variable, names.size());
      names.add(variable.name());
      return names.size() - 1;
    }

    List<Integer> capturedSlots() {
      return captured.stream().map(slots::get).toList();
    }

    ClosureCode.Body body(ClosureCode result) {
      return new ClosureCode.Body(capturedSlots(), List.copyOf(locals), result);
    }
  }

  private final Namespace system;
  private final boolean weakHead;
  private final BiConsumer<String, Named> closures;
  private final ConstantDefinitions constants = new ConstantDefinitions(this::isValue);
  private final Map<Binder, ClosureCode> constantCode = new HashMap<>();
  private final Map<ClosureCode.Body, String> agents = new HashMap<>();

  /** {@code closures} is given each new agent's name and body. */
  ClosureConversion(Namespace system, boolean weakHead, BiConsumer<String, Named> closures) {
    this.system = system;
    this.weakHead = weakHead;
    this.closures = closures;
  }

  /** The body of a run. */
  Named convert(Lambda term) {
    Frame frame = new Frame(true);
    ClosureCode code = convert(term, frame, MAIN);
    return new Named(frame.body(code), frame.names, MAIN);
  }

  /** Whether there is no work in the term that its uses would have to share. */
  private boolean isValue(Lambda term) {
    return term instanceof Lambda.Abstraction
        || term instanceof Lambda.Use
        || term instanceof Lambda.Free
        || isRecursiveFunction(term);
  }

  /** An agent whose rule makes it again has no finite quotation, which a weak head form needs. */
  private boolean isRecursiveFunction(Lambda term) {
    return term instanceof Lambda.Fix fix && fix.body() instanceof Lambda.Abstraction && !weakHead;
  }

  /** {@code owner} is the definition that the term is part of, which its agents are named after. */
  private ClosureCode convert(Lambda term, Frame frame, String owner) {
    if (term instanceof Lambda.Use use) {
      return variable(use.variable(), frame);
    } else if (term instanceof Lambda.Free free) {
      return new ClosureCode.Free(free.name());
    } else if (term instanceof Lambda.Application application) {
      ClosureCode function = convert(application.function(), frame, owner);
      return new ClosureCode.Call(function, convert(application.argument(), frame, owner));
    } else if (term instanceof Lambda.Let let) {
      frame.defined.add(let.defined());
      return convert(let.body(), frame, owner);
    } else if (term instanceof Lambda.Abstraction abstraction) {
      return closure(abstraction, null, frame, owner, abstraction.parameter().name());
    }
    return convert(((Lambda.Fix) term).bySelfApplication(), frame, owner);
  }

  /** A definition is converted at its first use, so one that is never used costs nothing. */
  private ClosureCode variable(Binder variable, Frame frame) {
    if (constants.contains(variable)) {
      ClosureCode code = constantCode.get(variable);
      if (code == null) {
        code = definition(variable, new Frame(true));
        constantCode.put(variable, code);
      }
      return code;
    }
    Integer slot = frame.slots.get(variable);
    if (slot == null) {
      slot = frame.add(variable);
      if (frame.outermost || frame.defined.contains(variable)) {
        ClosureCode value = definition(variable, frame);
        frame.locals.add(new ClosureCode.Local(slot, value));
      } else {
        frame.captured.add(variable);
      }
    }
    return new ClosureCode.Slot(slot);
  }

  private ClosureCode definition(Binder variable, Frame frame) {
    Lambda value = requireNonNull(variable.definition());
    if (value instanceof Lambda.Abstraction abstraction) {
      return closure(abstraction, null, frame, variable.name());
    } else if (value instanceof Lambda.Fix fix && isRecursiveFunction(fix)) {
      String agent = system.newName(variable.name());
      if (constants.contains(variable)) {
        constants.add(fix.self());
        constantCode.put(fix.self(), new ClosureCode.Closure(agent, List.of()));
      }
      Self self = new Self(fix.self(), agent);
      return closure((Lambda.Abstraction) fix.body(), self, frame, variable.name());
    }
    return convert(value, frame, variable.name());
  }

  /** The name by which a recursive function calls itself, and its agent. */
  private record Self(Binder variable, String agent) {}

  /** The first of {@code words} is the owner, and all of them make the agent's name. */
  private ClosureCode closure(
      Lambda.Abstraction abstraction, @Nullable Self self, Frame outer, String... words) {
    String owner = LONG_NUMERAL.matcher(words[0]).matches() ? "numeral" : words[0];
    Frame frame = new Frame(false);
    frame.add(abstraction.parameter());
    ClosureCode result = convert(abstraction.body(), frame, owner);
    if (self != null && frame.captured.remove(self.variable())) {
      List<ClosureCode> ports =
          frame.capturedSlots().stream().<ClosureCode>map(ClosureCode.Slot::new).toList();
      int slot = requireNonNull(frame.slots.get(self.variable()));
      frame.locals.add(
          0, new ClosureCode.Local(slot, new ClosureCode.Closure(self.agent(), ports)));
    }
    ClosureCode.Body body = frame.body(result);
    String agent = self == null ? agents.get(body) : null;
    if (agent == null) {
      agent = self == null ? system.newName(words) : self.agent();
      agents.putIfAbsent(body, agent);
      closures.accept(agent, new Named(body, frame.names, owner));
    }
    List<ClosureCode> captured = new ArrayList<>();
    for (Binder variable : frame.captured) {
      captured.add(variable(variable, outer));
    }
    return new ClosureCode.Closure(agent, captured);
  }
}
