package inetc.compiler.check;

import inetc.source.Position;
import inetc.system.Attribute;
import inetc.system.Constructor;
import inetc.system.Equation;
import inetc.system.Expression;
import inetc.system.Name;
import inetc.system.Rule;
import inetc.system.SizeLimits;
import inetc.system.Term;
import inetc.system.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks the terms of one branch or net: their arities, and that every wire has two ends. */
final class NetChecker {
  private static final String BUNDLE = "...";

  /** Bundles are apart from wires, even from a wire whose quoted name ends in dots. */
  private record Key(String name, boolean bundle) {
    @Override
    public String toString() {
      return "'" + name + (bundle ? BUNDLE : "") + "'";
    }
  }

  private final Declared declared;
  private final Problems problems;
  private final ExpressionChecker expressions;
  private final Rule.@Nullable Any any;

  /** The wires that lead out of the net; each has one end there. */
  private final Map<Key, Position> ports = new LinkedHashMap<>();

  private final Map<Key, List<Position>> ends = new LinkedHashMap<>();
  private final List<Position> wholeAgents = new ArrayList<>();

  /** {@code any} is the rule's right-hand agent, if this is a branch of a rule for any agent. */
  NetChecker(
      Declared declared, Problems problems, ExpressionChecker expressions, Rule.@Nullable Any any) {
    this.declared = declared;
    this.problems = problems;
    this.expressions = expressions;
    this.any = any;
    if (any != null && any.bundle() != null) {
      ports.put(new Key(any.bundle().text(), true), any.bundle().at());
    }
  }

  void port(Name port) {
    if (declared.peek(port.text()) instanceof Constructor constant
        && constant.ports().isEmpty()
        && constant.attributes().isEmpty()) {
      problems.add(port.at(), "'" + port.text() + "' is an agent or a net, and cannot name a port");
    } else if (expressions.isVariable(port.text())
        || ports.put(new Key(port.text(), false), port.at()) != null) {
      problems.add(port.at(), "the name '" + port.text() + "' is given twice");
    }
  }

  void equation(Equation equation) {
    List<Term> terms = equation.subterms().toList();
    terms.forEach(this::term);
    if (terms.stream().anyMatch(Term.Bundle.class::isInstance)) {
      terms.stream()
          .filter(term -> term instanceof Term.Wire || term instanceof Term.Any)
          .forEach(
              term ->
                  problems.add(
                      term.at(),
                      "an equation with a bundle is repeated for each port,"
                          + " so it cannot hold a single wire or 'any'"));
    }
  }

  void root(Term root) {
    root.subterms().forEach(this::term);
  }

  private void term(Term term) {
    if (term instanceof Term.Wire wire) {
      end(new Key(wire.name(), false), wire.at());
    } else if (term instanceof Term.Bundle bundle) {
      if (any == null || any.bundle() == null) {
        problems.add(bundle.at(), "a bundle needs a rule for 'any(ports...)'");
      } else {
        end(new Key(bundle.name(), true), bundle.at());
      }
    } else if (term instanceof Term.Any copy && copy.ports() != null) {
      term(copy.ports());
    } else if (term instanceof Term.Node node) {
      node(node);
    } else if (any == null || any.bundle() != null) {
      problems.add(term.at(), "'any' without ports needs a rule for 'any' without ports");
    } else {
      wholeAgents.add(term.at());
    }
  }

  private void end(Key wire, Position at) {
    ends.computeIfAbsent(wire, unused -> new ArrayList<>(2)).add(at);
  }

  private void node(Term.Node node) {
    Name use = new Name(node.name(), node.at());
    Constructor constructor = declared.find(use, Constructor.class, "agent");
    if (constructor != null
        && declared.fits(use, constructor, node.attributes().size(), node.ports().size())) {
      // Most of a large net is agents with no attribute, or one number.
      if (node.attributes().size() > 1
          || (node.attributes().size() == 1
              && !(node.attributes().get(0) instanceof Expression.Literal))) {
        expressions.expectSmall(node.attributes());
      }
      for (int i = 0; i < node.attributes().size(); i++) {
        Attribute attribute = constructor.attributes().get(i);
        if (node.attributes().get(i) instanceof Expression.Literal literal
            && literal.type() == Type.INT
            && attribute.type() == Type.INT) {
          continue;
        }
        String role = "attribute '" + attribute.name().text() + "' of '" + node.name() + "'";
        expressions.expect(node.attributes().get(i), attribute.type(), role);
      }
    }
  }

  /**
   * Checks linearity, once all terms are seen.
   *
   * @param branch where to report a port that is left out, if not at its own name
   */
  void finish(@Nullable Position branch, Position whole) {
    ports.forEach(
        (port, at) -> {
          if (!ends.containsKey(port)) {
            problems.add(
                branch == null ? at : branch,
                "port " + port + " is not connected; it must be used exactly once");
          }
        });
    ends.forEach((wire, uses) -> checkEnds(wire, uses, false));
    if (any != null && any.bundle() == null && wholeAgents.size() != 1) {
      problems.add(
          wholeAgents.isEmpty() ? whole : wholeAgents.get(1),
          "'any' must be used exactly once; match 'any(ports...)' to erase or copy an agent");
    }
  }

  /** The same for a step of a script, where a wire with one end is a free port. */
  void finishStep() {
    ends.forEach((wire, uses) -> checkEnds(wire, uses, true));
  }

  private void checkEnds(Key wire, List<Position> uses, boolean mayBeFree) {
    Name first = new Name(wire.name(), uses.get(0));
    if (ports.containsKey(wire)) {
      if (uses.size() > 1) {
        problems.add(uses.get(1), "port " + wire + " is used again; it must be used exactly once");
      }
    } else if (!wire.bundle() && expressions.isVariable(wire.name())) {
      problems.add(first.at(), wire + " is a value, not a wire; an agent carries it in braces");
    } else if (uses.size() > 2) {
      problems.add(uses.get(2), "wire " + wire + " has a third end; a wire has exactly two");
    } else if (uses.size() == 1 && mayBeFree && !isCapitalisedAgent(wire.name())) {
      problems.expectAtMost(first.at(), "characters", SizeLimits.TEXT_LENGTH, wire.name().length());
    } else if (uses.size() == 1 && declared.peek(wire.name()) instanceof Constructor meant) {
      if (declared.fits(first, meant, 0, 0)) {
        problems.add(first.at(), "wire " + wire + " has only one end");
      }
    } else if (uses.size() == 1) {
      problems.addUnknown(first, "wire " + wire + " has only one end", declared.names());
    }
  }

  /** {@code count(count)} may well name its result, but a bare {@code Cons} has lost its ports. */
  private boolean isCapitalisedAgent(String name) {
    return Character.isUpperCase(name.codePointAt(0)) && declared.peek(name) instanceof Constructor;
  }
}
