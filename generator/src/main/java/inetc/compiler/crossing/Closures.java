package inetc.compiler.crossing;

import inetc.compiler.crossing.Additions.Body;
import inetc.system.AgentType;
import inetc.system.Attribute;
import inetc.system.Expression;
import inetc.system.Operator;
import inetc.system.Pattern;
import inetc.system.Term;
import inetc.system.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * Lets a function outlive the call that made it. Its agents, and all that they hold, are frozen
 * into Java lists: the number of the agent, its attributes, and then its ports. Each later call
 * thaws those that it meets. So no two calls share an agent, whichever threads they run on.
 */
final class Closures {
  /** <code>Frozen{list}</code>. */
  final String frozen;

  /** Meets a value, and gives its list. */
  final String freeze;

  /** Meets the list of a frozen value, and gives its outermost agent. */
  final String thaw;

  private final Additions net;
  private final String attach;

  /** {@code values} are the agents that a closure may hold, itself among them. */
  Closures(Additions net, Inbound inbound, List<AgentType> values) {
    this.net = net;
    List<Attribute> list = List.of(net.attribute("parts", Type.OBJECT));
    frozen = net.value("Frozen", list);
    freeze = net.consumer("Freeze", List.of(), 0);
    thaw = net.consumer("Thaw", List.of(), 0);
    attach = net.consumer("Attach", List.of(), 1);
    Pattern java = net.right(net.java);
    Pattern first = net.left(attach);
    Pattern second = net.left(net.consumer("Attach to", list, 0));
    Term waiting = net.node(second.head().text(), net.attributes(java), List.of(net.result(first)));
    net.rule(first, java, List.of(net.body().connect(waiting, net.ports(first).get(1))));
    Expression longer = net.step(HostStep.CONS, net.held(java), net.held(second));
    net.rule(second, java, List.of(net.body().connect(net.result(second), net.java(longer))));
    List<Body> layers = new ArrayList<>();
    for (AgentType value : values) {
      freeze(value, layers.size());
      layers.add(layer(value, layers.size(), inbound));
    }
    net.rule(net.left(thaw), java, layers);
    Pattern again = net.right(frozen);
    Pattern freezer = net.left(freeze);
    net.rule(
        freezer,
        again,
        List.of(net.body().connect(net.result(freezer), net.java(net.held(again)))));
  }

  /** The list is built from its end, and its first item is a list of what is known at once. */
  private void freeze(AgentType value, int number) {
    Pattern freezer = net.left(freeze);
    Pattern agent = net.right(value.name().text());
    Body body = net.body();
    Term list = net.java(net.step(HostStep.EMPTY));
    for (int i = value.ports().size() - 1; i >= 0; i--) {
      list =
          body.call(attach, List.of(), List.of(body.call(freeze, net.ports(agent).get(i))), list);
    }
    Expression known = net.step(HostStep.EMPTY);
    for (int i = value.attributes().size() - 1; i >= 0; i--) {
      known =
          net.step(HostStep.CONS, net.step(HostStep.BOXED, net.attributes(agent).get(i)), known);
    }
    known = net.step(HostStep.CONS, net.step(HostStep.BOXED, number), known);
    list = body.call(attach, List.of(), List.of(net.java(known)), list);
    net.rule(freezer, agent, List.of(body.connect(net.result(freezer), list)));
  }

  private Body layer(AgentType value, int number, Inbound inbound) {
    Expression list = net.held(net.right(frozen));
    Expression known = item(list, 0);
    List<Expression> attributes = new ArrayList<>();
    for (Attribute attribute : value.attributes()) {
      attributes.add(inbound.attribute(attribute.type(), item(known, attributes.size() + 1), ""));
    }
    List<Term> ports = new ArrayList<>();
    while (ports.size() < value.ports().size()) {
      ports.add(net.node(frozen, List.of(item(list, ports.size() + 1)), List.of()));
    }
    Expression found = inbound.attribute(Type.INT, item(known, 0), "");
    return net.when(net.operation(Operator.EQUAL, found, net.number(number)))
        .connect(net.result(net.left(thaw)), net.node(value.name().text(), attributes, ports));
  }

  private Expression item(Expression list, int index) {
    return index == 0
        ? net.step(HostStep.HEAD, list)
        : item(net.step(HostStep.TAIL, list), index - 1);
  }
}
