package inetc.lam.encoding;

import inetc.notation.inet.NameStyle;
import inetc.source.Position;
import inetc.system.Branch;
import inetc.system.Equation;
import inetc.system.Expression;
import inetc.system.Name;
import inetc.system.Operator;
import inetc.system.Pattern;
import inetc.system.RootedNet;
import inetc.system.Rule;
import inetc.system.Term;
import inetc.system.UniqueNames;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Collects the equations of one rule or net, and names its wires. */
final class NetBuilder {
  private final Position at;
  private final UnaryOperator<String> agents;
  private final UniqueNames wires = new UniqueNames();
  private final List<Equation> equations = new ArrayList<>();

  /** {@code agents} gives the name that an agent of the fixed rules has in this system. */
  NetBuilder(Position at, UnaryOperator<String> agents) {
    this.at = at;
    this.agents = agents;
  }

  Term.Wire wire(String hint) {
    return new Term.Wire(wires.claim(NameStyle.wire(hint)), at);
  }

  Name name(String text) {
    return new Name(text, at);
  }

  Term agent(String name, Term... ports) {
    return agent(name, List.of(ports));
  }

  Term agent(String name, List<Term> ports) {
    return new Term.Node(agents.apply(name), List.of(), ports, at);
  }

  Term agentWith(String name, Expression attribute, Term... ports) {
    return agentWith(name, List.of(attribute), ports);
  }

  Term agentWith(String name, List<Expression> attributes, Term... ports) {
    return new Term.Node(agents.apply(name), attributes, List.of(ports), at);
  }

  Pattern pattern(String agent, List<Term.Wire> ports, String... attributes) {
    return new Pattern(
        name(agents.apply(agent)),
        Stream.of(attributes).map(this::name).toList(),
        ports.stream().map(port -> name(port.name())).toList());
  }

  Expression literal(Object value) {
    return new Expression.Literal(value, at);
  }

  Expression call(Operator function, Expression... operands) {
    return new Expression.Operation(function, List.of(operands), at);
  }

  /** A form that has no fields. */
  Expression form(String name) {
    return new Expression.Construction(name, List.of(), at);
  }

  Term freeVariable(String name) {
    return agentWith("Atom", call(Operator.LEAF, literal(name)));
  }

  void connect(Term left, Term right) {
    equations.add(new Equation(left, right));
  }

  /** A wire for the value that these uses get: through a balanced tree of Shares, if several. */
  Term.Wire sourceOf(List<Term.Wire> uses, String hint) {
    if (uses.size() == 1) {
      return uses.get(0);
    }
    Term.Wire source = wire(hint);
    if (uses.isEmpty()) {
      connect(agent("Erase"), source);
    } else {
      share(source, uses, hint);
    }
    return source;
  }

  /** Gives two or more uses the value of a source. */
  void share(Term source, List<Term.Wire> uses, String hint) {
    equations.addAll(sharing(source, uses, hint));
  }

  /** The equations for that. */
  List<Equation> sharing(Term source, List<Term.Wire> uses, String hint) {
    List<List<Term.Wire>> halves =
        List.of(uses.subList(0, uses.size() / 2), uses.subList(uses.size() / 2, uses.size()));
    List<Term.Wire> ends =
        halves.stream().map(half -> half.size() == 1 ? half.get(0) : wire(hint)).toList();
    List<Equation> shares = new ArrayList<>();
    shares.add(new Equation(agent("Share", ends.get(1), source), ends.get(0)));
    for (int i = 0; i < 2; i++) {
      if (halves.get(i).size() > 1) {
        shares.addAll(sharing(ends.get(i), halves.get(i), hint));
      }
    }
    return shares;
  }

  Rule rule(Pattern left, Pattern right) {
    return new Rule(left, right, List.of(Branch.of(List.copyOf(equations), at)));
  }

  Rule betaRule(Pattern left, Pattern right) {
    return rule(left, right).inGroup(name("beta"));
  }

  RootedNet rootedAt(Term root) {
    return new RootedNet(List.of(), root, List.copyOf(equations));
  }
}
