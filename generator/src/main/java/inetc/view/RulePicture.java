package inetc.view;

import static java.util.stream.Collectors.joining;

import inetc.notation.inet.ExpressionWriter;
import inetc.system.AgentType;
import inetc.system.AnyRuleInstance;
import inetc.system.Branch;
import inetc.system.Equation;
import inetc.system.Expression;
import inetc.system.Name;
import inetc.system.Pattern;
import inetc.system.Rule;
import inetc.system.Term;
import inetc.view.Picture.Edge;
import inetc.view.Picture.End;
import inetc.view.Picture.Kind;
import inetc.view.Picture.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A rule's active pair, and what each branch makes of it. The first nodes of each are the free
 * ports, in the order of the rule.
 *
 * @param upper the free ports that are drawn above: mostly those of the left agent
 */
record RulePicture(Picture left, List<Side> sides, List<Integer> upper, List<Integer> lower) {
  /** What {@code any} is drawn as. With a bundle it gets two ports, which stand for any number. */
  private static final String ANY = "any";

  /** A right-hand side. The caption has its guard and its failure. */
  record Side(String caption, Picture picture) {}

  static RulePicture of(Rule written, Map<String, AgentType> agents) {
    Name head = written.left().head();
    Rule rule = written;
    if (written.right() instanceof Rule.Any any && any.bundle() != null) {
      List<Name> two = List.of(new Name("first", head.at()), new Name("last", head.at()));
      rule =
          AnyRuleInstance.of(
              written,
              any.bundle(),
              new AgentType(new Name(ANY, head.at()), false, List.of(), two));
    }
    List<String> ports =
        rule.patterns().stream().flatMap(p -> p.ports().stream()).map(Name::text).toList();
    Term right =
        rule.right() instanceof Pattern named ? term(named) : new Term.Any(null, head.at());
    List<Side> sides = new ArrayList<>();
    for (Branch branch : rule.branches()) {
      String guard =
          branch.guard() != null
              ? "if " + ExpressionWriter.write(branch.guard())
              : sides.isEmpty() ? "" : "otherwise";
      Expression failure = branch.failure();
      sides.add(
          failure == null
              ? new Side(guard, new Builder(agents).build(ports, branch.equations()))
              : new Side(
                  (guard + " fail " + ExpressionWriter.write(failure)).strip(),
                  new Picture(List.of(), List.of())));
    }
    // A second principal port is on the side that faces the other agent.
    List<Integer> upper = new ArrayList<>();
    List<Integer> lower = new ArrayList<>();
    for (int side = 0; side < rule.patterns().size(); side++) {
      Pattern pattern = rule.patterns().get(side);
      AgentType agent = agents.get(pattern.head().text());
      for (int port = 0; port < pattern.ports().size(); port++) {
        boolean principal = port == 0 && agent != null && agent.amb();
        ((side == 0) != principal ? upper : lower).add(upper.size() + lower.size());
      }
    }
    return new RulePicture(
        new Builder(agents).build(ports, List.of(new Equation(term(rule.left()), right))),
        sides,
        upper,
        lower);
  }

  RulePicture labelled(Labels labels) {
    return new RulePicture(
        labels.apply(left),
        sides.stream().map(side -> new Side(side.caption(), labels.apply(side.picture()))).toList(),
        upper,
        lower);
  }

  /** Lays out the pair or a side. That of a branch that fails is empty. */
  Drawing draw(Picture side) {
    return side.nodes().isEmpty()
        ? new Drawing(List.of(), List.of())
        : Arranger.ofRule(side, upper, lower);
  }

  private static Term term(Pattern pattern) {
    return new Term.Node(
        pattern.head().text(),
        pattern.attributes().stream()
            .<Expression>map(a -> new Expression.Variable(a.text(), a.at()))
            .toList(),
        pattern.ports().stream().<Term>map(port -> new Term.Wire(port.text(), port.at())).toList(),
        pattern.head().at());
  }

  /** Each named wire is at first a pair of ends with a negative number, which are then bridged. */
  private static final class Builder {
    private final Map<String, AgentType> agents;
    private final List<Node> nodes = new ArrayList<>();
    private final Map<String, Integer> wires = new HashMap<>();
    private final Map<End, End> joined = new HashMap<>();

    Builder(Map<String, AgentType> agents) {
      this.agents = agents;
    }

    Picture build(List<String> ports, List<Equation> equations) {
      ports.forEach(port -> join(add(Kind.FREE, port, port, 0, List.of()), wire(port)));
      equations.forEach(equation -> join(end(equation.left()), end(equation.right())));
      List<Edge> edges = new ArrayList<>();
      for (Node node : nodes) {
        for (int port = 0; port <= node.ports(); port++) {
          End start = new End(node.id(), port);
          End far = joined.get(start);
          while (far != null && far.node() < 0) {
            far = joined.get(new End(far.node(), 1 - far.port()));
          }
          if (far != null && Edge.of(start, far).first().equals(start)) {
            edges.add(Edge.of(start, far));
          }
        }
      }
      return new Picture(nodes, edges);
    }

    private void join(End a, End b) {
      joined.put(a, b);
      joined.put(b, a);
    }

    private End wire(String name) {
      Integer known = wires.putIfAbsent(name, -1 - wires.size());
      return known == null ? new End(-wires.size(), 0) : new End(known, 1);
    }

    private End end(Term term) {
      if (term instanceof Term.Wire wire) {
        return wire(wire.name());
      }
      if (!(term instanceof Term.Node node)) {
        return add(Kind.PLACEHOLDER, ANY, ANY, 0, List.of());
      }
      AgentType agent = agents.get(node.name());
      String attributes =
          node.attributes().stream().map(ExpressionWriter::write).collect(joining(", "));
      End principal =
          add(
              agent == null ? Kind.PLACEHOLDER : agent.amb() ? Kind.AMB : Kind.AGENT,
              node.name(),
              node.name() + (attributes.isEmpty() ? "" : "{" + attributes + "}"),
              node.ports().size(),
              node.attributes());
      for (int i = 0; i < node.ports().size(); i++) {
        join(new End(principal.node(), i + 1), end(node.ports().get(i)));
      }
      return principal;
    }

    private End add(Kind kind, String name, String label, int ports, List<?> attributes) {
      nodes.add(
          new Node(nodes.size(), kind, name, Lettering.shortened(label, 40), ports, attributes));
      return new End(nodes.size() - 1, 0);
    }
  }
}
