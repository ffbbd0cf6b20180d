package inetc.compiler.crossing;

import inetc.runtime.Exports;
import inetc.system.Data;
import inetc.system.Expression;
import inetc.system.InteractionSystem;
import inetc.system.Pattern;
import inetc.system.Run;
import inetc.system.Term;
import inetc.system.Type;
import java.util.List;

/**
 * How the values of type variables pass through a net: each in an agent of its own or, where the
 * net needs integers, as a number that stands for it until the call ends.
 */
final class TypeVariables {
  private final Additions net;
  private final String integer;
  private final boolean numbered;

  TypeVariables(InteractionSystem system, Traffic traffic, Additions net) {
    this.net = net;
    List<Data> types = system.all(Data.class);
    integer =
        types.stream()
            .filter(type -> type.form() == Exports.Form.VALUE && type.attribute() == Type.INT)
            .map(type -> type.variants().get(0).agent().text())
            .findFirst()
            .orElse("");
    boolean inAttributes =
        types.stream()
            .flatMap(type -> type.variants().stream())
            .flatMap(variant -> variant.fields().stream())
            .anyMatch(field -> field.attribute() && field.primitive().isEmpty());
    // Another agent among a program's integers would keep them boxed. But the caller's functions
    // may bring values without end, and a numbered one is never collected.
    numbered =
        inAttributes
            || (!system.all(Run.class).isEmpty()
                && traffic.all().noneMatch(form -> form.is(Exports.Form.FUNCTION)));
  }

  /** The agent in which a value of this form is. */
  String agent(JavaForm form) {
    return numbered || form.compared() ? integer : net.java;
  }

  Term enter(JavaForm form, Expression value) {
    String agent = agent(form);
    return net.node(
        agent, List.of(agent.equals(net.java) ? value : handle(form, value)), List.of());
  }

  Expression handle(JavaForm form, Expression value) {
    return HostStep.HANDLE.giving(Type.INT, net.at, value, form.compared());
  }

  /** The Java value in an {@link #agent}. */
  Expression valueIn(Pattern agent) {
    return agent.head().text().equals(net.java)
        ? net.held(agent)
        : net.step(HostStep.HANDLED, net.held(agent));
  }
}
