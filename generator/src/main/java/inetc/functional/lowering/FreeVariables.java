package inetc.functional.lowering;

import inetc.functional.core.Variable;
import inetc.source.Position;
import inetc.system.SystemSize;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the variables that code needs from around it, including those of what it calls. */
public final class FreeVariables {
  private final Map<Subroutine, Set<Variable>> captured = new HashMap<>();
  private final Set<Variable> subjects = new HashSet<>();
  private final IdentityHashMap<Code, Set<Variable>> known = new IdentityHashMap<>();

  /** Until then, what is found for some code may still grow. */
  private boolean settled;

  private final Position at;
  private long total;

  FreeVariables(List<Subroutine> subroutines, Position at) {
    this.at = at;
    for (boolean grown = true; grown; ) {
      grown = false;
      for (Subroutine subroutine : subroutines) {
        Set<Variable> free = new LinkedHashSet<>();
        addBound(subroutine.parameters(), subroutine.body(), free);
        count(free.size() - capturedBy(subroutine).size());
        grown |= captured.computeIfAbsent(subroutine, s -> new LinkedHashSet<>()).addAll(free);
      }
    }
    settled = true;
  }

  /** In the order of their first uses. */
  public Set<Variable> of(Code code) {
    Set<Variable> free = known.get(code);
    if (free == null) {
      free = new LinkedHashSet<>();
      addParts(code, free);
      known.put(code, free);
      count(free.size());
    }
    return free;
  }

  /** Each is going to be a port, and a wire on that. */
  private void count(int variables) {
    total += 2L * variables;
    SystemSize.expectParts(total, at);
  }

  /** The variables from around a subroutine that it uses. */
  public Set<Variable> capturedBy(Subroutine subroutine) {
    return captured.getOrDefault(subroutine, Set.of());
  }

  /** Whether some subroutine branches on the constructor of this variable. */
  public boolean isSubject(Variable variable) {
    return subjects.contains(variable);
  }

  private void add(Code code, Set<Variable> free) {
    // These become agents, and will be asked about in their turn.
    boolean agent =
        code instanceof Code.Switch || code instanceof Code.Closure || code instanceof Code.Delay;
    if (settled && agent) {
      free.addAll(of(code));
    } else {
      addParts(code, free);
    }
  }

  private void addParts(Code code, Set<Variable> free) {
    if (code instanceof Code.Use use) {
      free.add(use.variable());
    } else if (code instanceof Code.Force force) {
      free.add(force.variable());
    } else if (code instanceof Code.Build build) {
      build.fields().forEach(field -> add(field, free));
    } else if (code instanceof Code.Closure closure) {
      addBound(List.of(closure.parameter()), closure.body(), free);
    } else if (code instanceof Code.Delay delay) {
      add(delay.body(), free);
    } else if (code instanceof Code.Enter enter) {
      enter.arguments().forEach(argument -> add(argument, free));
      free.addAll(capturedBy(enter.target()));
    } else if (code instanceof Code.Apply apply) {
      add(apply.function(), free);
      add(apply.argument(), free);
    } else if (code instanceof Code.Let let) {
      add(let.value(), free);
      addBound(List.of(let.variable()), let.body(), free);
    } else if (code instanceof Code.Knot knot) {
      knot.suspensions().values().forEach(suspension -> add(suspension, free));
      add(knot.body(), free);
      free.removeAll(knot.suspensions().keySet());
    } else if (code instanceof Code.Compute compute) {
      free.addAll(compute.formula().operands());
    } else if (code instanceof Code.Fail failure) {
      free.addAll(failure.message().operands());
    } else if (code instanceof Code.If choice) {
      free.addAll(choice.condition().operands());
      add(choice.then(), free);
      add(choice.otherwise(), free);
    } else if (code instanceof Code.Switch choice) {
      subjects.add(choice.subject());
      free.add(choice.subject());
      choice.arms().forEach(arm -> addBound(arm.fields(), arm.body(), free));
      if (choice.otherwise() != null) {
        add(choice.otherwise(), free);
      }
    } else if (code instanceof Code.Unpack unpack) {
      free.add(unpack.subject());
      addBound(unpack.arm().fields(), unpack.arm().body(), free);
    }
  }

  private void addBound(List<Variable> binders, Code body, Set<Variable> free) {
    List<Variable> hidden = binders.stream().filter(binder -> !free.contains(binder)).toList();
    add(body, free);
    hidden.forEach(free::remove);
  }
}
