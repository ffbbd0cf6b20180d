package inetc.encoding;

import inetc.inet.NameStyle;
import inetc.source.Position;
import inetc.system.Equation;
import inetc.system.Expression;
import inetc.system.Name;
import inetc.system.Operator;
import inetc.system.RootedNet;
import inetc.system.Term;
import inetc.system.UniqueNames;
import java.util.ArrayList;
import java.util.List;

/** Collects the equations of one rule or net, and names its wires. */
final class NetBuilder {
  private final Position at;
  private final UniqueNames wires = new UniqueNames();
  private final List<Equation> equations = new ArrayList<>();

  NetBuilder(Position at) {
    this.at = at;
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
    return new Term.Node(name, List.of(), ports, at);
  }

  Term agentWith(String name, Expression attribute, Term... ports) {
    return new Term.Node(name, List.of(attribute), List.of(ports), at);
  }

  Expression literal(Object value) {
    return new Expression.Literal(value, at);
  }

  Expression call(Operator function, Expression... operands) {
    return new Expression.Operation(function, List.of(operands), at);
  }

  Term freeVariable(String name) {
    return agentWith("Atom", call(Operator.LEAF, literal(name)));
  }

  void connect(Term left, Term right) {
    equations.add(new Equation(left, right));
  }

  List<Equation> equations() {
    return List.copyOf(equations);
  }

  RootedNet rootedAt(Term root) {
    return new RootedNet(List.of(), root, equations());
  }
}
