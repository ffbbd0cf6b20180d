package inetc.functional.lowering;

import inetc.functional.core.Definition;
import inetc.functional.core.Expr;
import inetc.functional.core.Group;
import inetc.functional.core.Variable;
import inetc.notation.inet.NameStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Lowers definitions and their uses. A function becomes a {@link Subroutine}, so recursion is a
 * rule that makes its own agent again. Lowering a definition gives a <em>scope</em>: a function
 * that puts around some code whatever must be bound for it.
 */
final class Definitions {
  private final Lowering lowering;
  private final Strategy strategy;

  /** A term that is to be printed holds its definitions as it holds any other variable. */
  private final boolean quoted;

  /** The variables that stand for a function, a constant, or a call that each use makes anew. */
  private final Map<Variable, Code> replaced = new HashMap<>();

  /** The variables that hold a suspension even under a strict strategy. */
  private final Set<Variable> suspended = new HashSet<>();

  Definitions(Lowering lowering, boolean quoted) {
    this.lowering = lowering;
    this.strategy = lowering.strategy;
    this.quoted = quoted;
  }

  Code value(Variable variable) {
    Code code = replaced.get(variable);
    if (code != null) {
      return code;
    }
    return strategy.isLazy() || suspended.contains(variable)
        ? new Code.Force(variable, strategy != Strategy.NAME)
        : new Code.Use(variable);
  }

  /** The subroutine for a term, if that is plainly a function. */
  @Nullable Subroutine function(Expr annotated, String name) {
    Expr term = annotated.bare();
    if (quoted) {
      return null;
    } else if (term instanceof Expr.Abstraction) {
      Subroutine function = declare(name, term);
      complete(function, term);
      return function;
    } else if (term instanceof Expr.Let let && let.isFixpoint()) {
      Definition self = let.group().members().get(0);
      if (self.value().bare() instanceof Expr.Abstraction) {
        Subroutine function = declare(name, self.value());
        replaced.put(self.variable(), reference(function));
        complete(function, self.value());
        return function;
      }
    } else if (term instanceof Expr.Use use
        && replaced.get(use.variable()) instanceof Code.Enter known
        && known.mode() == Code.Mode.PARTIAL) {
      return known.target();
    }
    return null;
  }

  /** A top-level definition is evaluated when it is first used, under every strategy. */
  UnaryOperator<Code> outermost(Group group) {
    Definition first = group.members().get(0);
    return lowering.within(first.variable().name(), () -> define(group, true, Variable::name));
  }

  UnaryOperator<Code> local(Expr.Let let) {
    String owner = lowering.owner();
    return define(
        let.group(), false, v -> let.isFixpoint() ? owner : NameStyle.agent(owner, v.name()));
  }

  private UnaryOperator<Code> define(
      Group group, boolean outermost, Function<Variable, String> naming) {
    if (!group.recursive()) {
      Variable variable = group.members().get(0).variable();
      Expr term = group.members().get(0).value().bare();
      Subroutine function = function(term, naming.apply(variable));
      if (function != null || (isConstant(term) && !quoted)) {
        replaced.put(variable, function == null ? lowering.value(term) : reference(function));
        return UnaryOperator.identity();
      } else if (!outermost || quoted) {
        Code value = lowering.operand(lowering.value(term));
        return body -> lowering.order.let(variable, value, body);
      }
    }
    return defineTogether(group, outermost, naming);
  }

  private UnaryOperator<Code> defineTogether(
      Group group, boolean outermost, Function<Variable, String> naming) {
    // The BLR paper unfolds a recursive value at each use, and the ρ paper ties the knot.
    boolean knot = group.recursive() && strategy == Strategy.NEED && lowering.language.hasLetrec();
    List<Subroutine> subroutines = new ArrayList<>();
    Map<Variable, Subroutine> values = new LinkedHashMap<>();
    for (Definition member : group.members()) {
      Subroutine subroutine = declare(naming.apply(member.variable()), member.value());
      subroutines.add(subroutine);
      if (subroutine.parameters().isEmpty()) {
        values.put(member.variable(), subroutine);
      }
      if (!knot || !subroutine.parameters().isEmpty()) {
        replaced.put(member.variable(), reference(subroutine));
      }
    }
    for (int i = 0; i < subroutines.size(); i++) {
      complete(subroutines.get(i), group.members().get(i).value());
    }
    if (strategy == Strategy.NAME || values.isEmpty()) {
      return UnaryOperator.identity();
    }
    // From here on, each value is computed once.
    replaced.keySet().removeAll(values.keySet());
    boolean later = outermost || strategy.isLazy();
    Map<Variable, Code> codes = new LinkedHashMap<>();
    values.forEach(
        (variable, subroutine) ->
            codes.put(
                variable, subroutine.enter(later ? Code.Mode.SUSPEND : Code.Mode.CALL, List.of())));
    if (later) {
      suspended.addAll(values.keySet());
    }
    return body -> knot ? new Code.Knot(codes, body) : lets(codes, body);
  }

  private Code lets(Map<Variable, Code> values, Code body) {
    Code code = body;
    for (Map.Entry<Variable, Code> value : values.entrySet()) {
      code = lowering.order.let(value.getKey(), value.getValue(), code);
    }
    return code;
  }

  private static boolean isConstant(Expr term) {
    return term instanceof Expr.Literal
        || (term instanceof Expr.Construction constant && constant.fields().isEmpty());
  }

  private static Code reference(Subroutine subroutine) {
    return subroutine.enter(
        subroutine.parameters().isEmpty() ? Code.Mode.CALL : Code.Mode.PARTIAL, List.of());
  }

  /** The parameters are those of the abstractions that the term starts with. */
  private static Subroutine declare(String name, Expr term) {
    List<Variable> parameters = new ArrayList<>();
    for (Expr rest = term.bare(); rest instanceof Expr.Abstraction function; ) {
      parameters.add(function.parameter());
      rest = function.body().bare();
    }
    return new Subroutine(name, parameters);
  }

  private void complete(Subroutine subroutine, Expr term) {
    Expr body = term.bare();
    while (body instanceof Expr.Abstraction function) {
      body = function.body().bare();
    }
    Expr innermost = body;
    lowering.define(
        subroutine, lowering.within(subroutine.name(), () -> lowering.value(innermost)), null);
  }
}
