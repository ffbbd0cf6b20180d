package inetc.functional.translation;

import static java.util.Objects.requireNonNullElse;

import inetc.notation.inet.NameStyle;
import inetc.source.Position;
import inetc.system.Branch;
import inetc.system.Equation;
import inetc.system.Expression;
import inetc.system.Let;
import inetc.system.Name;
import inetc.system.RootedNet;
import inetc.system.SizeLimits;
import inetc.system.Term;
import inetc.system.UniqueNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the equations and {@code let}s of a draft as a person would: nested, and with names. */
final class Wiring {
  /** An agent has at most 24 attributes, which share a limit on the size of expressions. */
  private static final int MAX_INLINE = 8;

  private final UniqueNames names;
  private final boolean mayReorder;
  private final Position at;
  private final List<Equation> equations = new ArrayList<>();
  private final Map<String, Expression> lets = new LinkedHashMap<>();
  private final Map<String, Expression> inlined = new HashMap<>();

  /** The new wires are numbered until it is known which of them remain. */
  private final Map<String, Known> numbered = new HashMap<>();

  private final Map<String, Term> replaced = new HashMap<>();
  private final Map<String, String> named = new HashMap<>();

  /** Unless it {@code mayReorder}, all arithmetic is done before any equation. */
  Wiring(UniqueNames names, boolean mayReorder, Position at) {
    this.names = names;
    this.mayReorder = mayReorder;
    this.at = at;
  }

  /** A new wire, to be named after a value. */
  Term.Wire wire(Known carried) {
    String number = "#" + numbered.size();
    numbered.put(number, carried);
    return new Term.Wire(number, at);
  }

  /** Puts a term in the one place where a new wire was written. */
  void replace(Term.Wire wire, Term term) {
    replaced.put(wire.name(), term);
  }

  void connect(Term left, Term right) {
    equations.add(new Equation(left, right));
  }

  boolean hasRoomForLet() {
    return lets.size() < SizeLimits.LOCALS;
  }

  Expression let(String hint, Expression value) {
    String name = names.claim(NameStyle.wire(hint));
    lets.put(name, value);
    return new Expression.Variable(name, at);
  }

  /** A branch in which each of {@code results} is connected to the term that is given for it. */
  Branch branch(@Nullable Expression guard, Map<String, Term> results) {
    results.forEach(
        (port, term) -> {
          if (follow(term) instanceof Term.Wire wire && numbered.containsKey(wire.name())) {
            named.put(wire.name(), port);
          } else {
            connect(new Term.Wire(port, at), term);
          }
        });
    List<Let> kept = inlineLets(Stream.of());
    return new Branch(guard, kept, writtenEquations(), null, at);
  }

  RootedNet rootedAt(Term root) {
    List<Let> kept = inlineLets(Stream.of(root));
    return new RootedNet(kept, write(root), writtenEquations());
  }

  /** Returns the lets that stay: all but the small ones whose only use is to be an attribute. */
  private List<Let> inlineLets(Stream<Term> roots) {
    Map<String, Integer> uses = new HashMap<>();
    Stream<Term> sides = equations.stream().flatMap(e -> Stream.of(e.left(), e.right()));
    Stream.concat(roots, sides).forEach(term -> countUses(term, uses));
    lets.values().forEach(value -> value.parts().forEach(part -> countUse(part, 2, uses)));
    List<Let> kept = new ArrayList<>();
    lets.forEach(
        (name, value) -> {
          if (mayReorder && uses.getOrDefault(name, 0) == 1 && value.parts().size() <= MAX_INLINE) {
            inlined.put(name, value);
          } else {
            kept.add(new Let(new Name(name, at), value));
          }
        });
    return kept;
  }

  private void countUses(Term term, Map<String, Integer> uses) {
    if (follow(term) instanceof Term.Node node) {
      node.attributes().forEach(attribute -> countUse(attribute, 1, uses));
      node.ports().forEach(port -> countUses(port, uses));
    }
  }

  private static void countUse(Expression expression, int weight, Map<String, Integer> uses) {
    if (expression instanceof Expression.Variable variable) {
      uses.merge(variable.name(), weight, Integer::sum);
    }
  }

  private List<Equation> writtenEquations() {
    return equations.stream().map(e -> new Equation(write(e.left()), write(e.right()))).toList();
  }

  private Term follow(Term term) {
    Term next = term instanceof Term.Wire wire ? replaced.get(wire.name()) : null;
    return next == null ? term : follow(next);
  }

  private Term write(Term draft) {
    Term term = follow(draft);
    if (term instanceof Term.Node node) {
      List<Term> ports = new ArrayList<>();
      node.ports().forEach(port -> ports.add(write(port)));
      List<Expression> attributes =
          node.attributes().stream()
              .map(a -> a instanceof Expression.Variable v ? inlined.getOrDefault(v.name(), a) : a)
              .toList();
      return new Term.Node(node.name(), attributes, ports, at);
    }
    Known carried = term instanceof Term.Wire wire ? numbered.get(wire.name()) : null;
    if (carried == null) {
      return term;
    }
    String hint = NameStyle.wire(requireNonNullElse(carried.hint, "w"));
    return new Term.Wire(
        named.computeIfAbsent(((Term.Wire) term).name(), n -> names.claim(hint)), at);
  }
}
