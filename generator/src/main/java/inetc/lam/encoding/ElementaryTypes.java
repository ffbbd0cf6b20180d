package inetc.lam.encoding;

import static java.util.Objects.requireNonNull;

import inetc.lam.syntax.Binder;
import inetc.lam.syntax.Lambda;
import inetc.system.Components;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a term has a type in elementary affine logic, with recursive types. Lamping's
 * abstract algorithm is then sound for it (Baillot, Coppola and Dal Lago, "Light logics and optimal
 * reduction").
 *
 * <p>Each node of a simple type gets a <em>level</em>: the number of boxes around the place where
 * that type occurs, plus the number of {@code !} on the way to the node. A level is the same all
 * along a wire, so unification settles all equalities. What remains are inequalities:
 *
 * <ul>
 *   <li>the parts of an arrow are at least as deep as the arrow;
 *   <li>an abstraction or application is as deep as its arrow, and no less deep than the binders of
 *       its free variables;
 *   <li>what a free variable returns, or one that read-back supplies, is no deeper than the call;
 *   <li>a variable that is used twice has a type that is deeper than its binder.
 * </ul>
 *
 * These can be met unless a cycle of them holds one of the last kind.
 *
 * <p>The third is not the logic's. Read-back copies a call of a variable, with its argument, where
 * the logic would leave the fan waiting. That is sound only if the call is inside the copied box.
 */
final class ElementaryTypes {
  /** Each use of a definition is typed on its own, so the work has to be bounded. */
  private static final int MAX_NODES = 200_000;

  private static final class Type {
    Type representative = this;
    @Nullable Type from;
    @Nullable Type to;
    final List<Type> noDeeper = new ArrayList<>();

    Type find() {
      Type type = this;
      while (type.representative != type) {
        type.representative = type.representative.representative;
        type = type.representative;
      }
      return type;
    }
  }

  private record Bound(Type deeper, Type shallower, boolean strict) {}

  private record Reading(Type type, boolean variable) {}

  /** A variable in scope. {@code arrow} is the type of its abstraction. */
  private static final class Binding {
    final Type type = new Type();
    final Type arrow;
    final int depth;
    int uses;

    Binding(Type arrow, int depth) {
      this.arrow = arrow;
      this.depth = depth;
    }
  }

  /** A term's type, and the depths of the binders of its free variables. */
  private record Typed(Type type, BitSet free) {}

  private final ConstantDefinitions macros = new ConstantDefinitions(definition -> true);
  private final Map<Binder, Binding> binders = new HashMap<>();
  private final List<Binding> scope = new ArrayList<>();
  private final List<Bound> bounds = new ArrayList<>();
  private final List<Type> freeVariables = new ArrayList<>();
  private final Set<Reading> readings = new HashSet<>();
  private int nodes;
  private boolean givenUp;

  private ElementaryTypes() {}

  /** False also for a term that is recursive, or too large once its definitions are written out. */
  static boolean has(Lambda term) {
    return of(term, "").typed();
  }

  /** Whether it has no type whatever it is applied to. */
  static boolean neverHas(Lambda term) {
    ElementaryTypes types = new ElementaryTypes();
    types.infer(term);
    return types.givenUp || !types.levelsExist();
  }

  /** The outcome of an inference, and how many nodes it has visited. */
  record Verdict(boolean typed, int nodes) {}

  /** For the term applied to arguments of a {@linkplain ArgumentShapes shape}. */
  static Verdict of(Lambda term, String shape) {
    ElementaryTypes types = new ElementaryTypes();
    Typed whole = types.infer(term);
    for (int i = 0; i < shape.length(); i++) {
      whole =
          types.application(
              whole,
              shape.charAt(i) == 'n' ? types.anyNumeral() : types.infer(new Lambda.Free("")));
    }
    types.read(whole.type(), false);
    types.freeVariables.forEach(type -> types.read(type, true));
    return new Verdict(!types.givenUp && types.levelsExist(), types.nodes);
  }

  /** A type of zero and one, which doubling and adding one both keep, is one of every numeral. */
  private Typed anyNumeral() {
    Typed numeral = infer(FedNumerals.TERMS.zero());
    unify(infer(FedNumerals.TERMS.one()).type(), numeral.type());
    for (Lambda step : List.of(FedNumerals.TERMS.twice(), FedNumerals.TERMS.next())) {
      unify(application(infer(step), numeral).type(), numeral.type());
    }
    return numeral;
  }

  private Typed infer(Lambda term) {
    givenUp |= ++nodes > MAX_NODES || term instanceof Lambda.Fix;
    if (givenUp || term instanceof Lambda.Free) {
      freeVariables.add(new Type());
      return new Typed(freeVariables.get(freeVariables.size() - 1), new BitSet());
    } else if (term instanceof Lambda.Use use) {
      return variable(use.variable());
    } else if (term instanceof Lambda.Abstraction abstraction) {
      return abstraction(abstraction.parameter(), abstraction.body());
    } else if (term instanceof Lambda.Application application) {
      Typed function = infer(application.function());
      return application(function, infer(application.argument()));
    }
    Lambda.Let let = (Lambda.Let) term;
    return macros.contains(let.defined())
        ? infer(let.body())
        : application(abstraction(let.defined(), let.body()), infer(let.value()));
  }

  private Typed variable(Binder variable) {
    if (macros.contains(variable)) {
      return infer(variable.compact());
    }
    Binding binder = requireNonNull(binders.get(variable));
    if (++binder.uses == 2) {
      bounds.add(new Bound(binder.type, binder.arrow, true));
    }
    BitSet free = new BitSet();
    free.set(binder.depth);
    return new Typed(binder.type, free);
  }

  private Typed abstraction(Binder parameter, Lambda body) {
    Binding binder = new Binding(new Type(), scope.size());
    binders.put(parameter, binder);
    scope.add(binder);
    Typed result = infer(body);
    scope.remove(binder.depth);
    result.free().clear(binder.depth);
    place(binder.arrow, binder.type, result.type(), result.free());
    return new Typed(binder.arrow, result.free());
  }

  private Typed application(Typed function, Typed argument) {
    Type arrow = new Type();
    Type result = new Type();
    function.free().or(argument.free());
    place(arrow, argument.type(), result, function.free());
    unify(arrow, function.type());
    return new Typed(result, function.free());
  }

  /** The innermost binder stands for all: the other variables are free in its abstraction too. */
  private void place(Type arrow, Type from, Type to, BitSet free) {
    arrow.from = from;
    arrow.to = to;
    bounds.add(new Bound(from, arrow, false));
    bounds.add(new Bound(to, arrow, false));
    if (!free.isEmpty()) {
      bounds.add(new Bound(arrow, scope.get(free.length() - 1).arrow, false));
    }
  }

  private static void unify(Type first, Type second) {
    Type a = first.find();
    Type b = second.find();
    if (a == b) {
      return;
    } else if (a.from == null || a.to == null) {
      a.representative = b;
      return;
    }
    b.representative = a;
    if (b.from != null && b.to != null) {
      unify(a.from, b.from);
      unify(a.to, b.to);
    }
  }

  /** Read-back gives a function a variable, and reads the argument of a variable. */
  private void read(Type whole, boolean variable) {
    Type type = whole.find();
    if (type.from != null && type.to != null && readings.add(new Reading(type, variable))) {
      if (variable) {
        bounds.add(new Bound(type, type.to, false));
      }
      read(type.from, !variable);
      read(type.to, variable);
    }
  }

  private boolean levelsExist() {
    bounds.forEach(bound -> bound.deeper().find().noDeeper.add(bound.shallower().find()));
    List<Bound> strict = bounds.stream().filter(Bound::strict).toList();
    List<Type> roots = strict.stream().map(bound -> bound.deeper().find()).toList();
    Map<Type, Type> cycleOf = new HashMap<>();
    for (Components.Component<Type> cycle : Components.of(roots, type -> type.noDeeper)) {
      cycle.members().forEach(member -> cycleOf.put(member, cycle.members().get(0)));
    }
    return strict.stream()
        .noneMatch(b -> cycleOf.get(b.deeper().find()) == cycleOf.get(b.shallower().find()));
  }
}
