package inetc.lam.encoding;

import static java.util.Objects.requireNonNull;

import inetc.lam.syntax.Binder;
import inetc.lam.syntax.Lambda;
import inetc.system.Expression;
import inetc.system.Pattern;
import inetc.system.RootedNet;
import inetc.system.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Optimal reduction with no oracle, for the rules in {@code abstract.inet}. A closed definition is
 * an agent that unfolds when it is demanded, so each use has fans, and a type, of its own.
 */
final class AbstractEncoding extends Encoder {
  private final Predicate<Lambda> proved;
  private final ConstantDefinitions macros = new ConstantDefinitions(definition -> true);
  private final Map<Binder, String> agents = new HashMap<>();

  /** A term that is not {@code proved} sound is checked as it runs. */
  AbstractEncoding(Namespace system, Predicate<Lambda> proved) {
    super(system, "graph", "abstract");
    this.proved = proved;
  }

  @Override
  RootedNet encode(Lambda term) {
    NetBuilder net = system.newNet();
    return net.rootedAt(translate(term, net, new Occurrences(net)));
  }

  @Override
  Term normal(Term value, @Nullable Lambda term) {
    NetBuilder net = system.newNet();
    return net.agentWith(
        "Normal", net.form(term != null && proved.test(term) ? "Unchecked" : "Outside"), value);
  }

  private Term translate(Lambda term, NetBuilder net, Occurrences variables) {
    if (term instanceof Lambda.Free free) {
      return net.freeVariable(free.name());
    } else if (term instanceof Lambda.Use use) {
      Binder variable = use.variable();
      return macros.contains(variable) ? net.agent(macro(variable)) : variables.use(variable);
    } else if (term instanceof Lambda.Abstraction abstraction) {
      Term body = translate(abstraction.body(), net, variables);
      return net.agent("Lam", variables.bind(abstraction.parameter()), body);
    } else if (term instanceof Lambda.Application application) {
      Term function = translate(application.function(), net, variables);
      return net.agent("App", function, translate(application.argument(), net, variables));
    } else if (term instanceof Lambda.Let let) {
      Term body = translate(let.body(), net, variables);
      if (variables.isUsed(let.defined())) {
        net.connect(variables.bind(let.defined()), translate(let.value(), net, variables));
      }
      return body;
    }
    return translate(((Lambda.Fix) term).bySelfApplication(), net, variables);
  }

  /** {@code Eval{p}(result) >< Agent => Eval{p}(result) ~ definition} */
  private String macro(Binder variable) {
    String agent = agents.get(variable);
    if (agent != null) {
      return agent;
    }
    agent = system.newName(variable.name());
    agents.put(variable, agent);
    Lambda value = requireNonNull(variable.definition());
    if (value instanceof Lambda.Fix fix) {
      macros.add(fix.self());
      agents.put(fix.self(), agent);
      value = fix.body();
    }
    NetBuilder net = system.newNet();
    Term.Wire result = net.wire("result");
    String passed = net.wire("passed").name();
    Term graph = translate(value, net, new Occurrences(net));
    net.connect(net.agentWith("Eval", new Expression.Variable(passed, result.at()), result), graph);
    Pattern unfolded = net.pattern(agent, List.of());
    system.declare(unfolded);
    system.add(net.rule(net.pattern("Eval", List.of(result), passed), unfolded));
    return agent;
  }
}
