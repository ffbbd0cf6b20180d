package inetc.lam.encoding;

import static java.util.Objects.requireNonNull;

import inetc.lam.syntax.Binder;
import inetc.lam.syntax.Lambda;
import inetc.system.RootedNet;
import inetc.system.Term;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes a term as a sharing graph with scope delimiters. A definition is shared like an argument,
 * so that its redexes are reduced once. A closed one is in no scope, and needs no delimiter.
 */
final class OptimalNet {
  private final NetBuilder net;
  private final Occurrences variables;
  private final ConstantDefinitions closed = new ConstantDefinitions(definition -> true);
  private final Map<Binder, Term> closedValues = new LinkedHashMap<>();

  /** How many abstractions enclose the uses of each variable that no further one encloses. */
  private final Map<Binder, Integer> depths = new HashMap<>();

  /** The least depth of the variables that the current abstraction has used so far. */
  private int outermost = Integer.MAX_VALUE;

  OptimalNet(NetBuilder net) {
    this.net = net;
    this.variables = new Occurrences(net);
  }

  RootedNet run(Lambda term) {
    Term graph = translate(term, 0);
    closedValues.forEach((variable, value) -> net.connect(variables.bind(variable), value));
    return net.rootedAt(graph);
  }

  private Term translate(Lambda term, int depth) {
    if (term instanceof Lambda.Free free) {
      return net.freeVariable(free.name());
    } else if (term instanceof Lambda.Use use) {
      return variable(use.variable(), depth);
    } else if (term instanceof Lambda.Abstraction abstraction) {
      return abstraction(abstraction, depth);
    } else if (term instanceof Lambda.Application application) {
      Term function = translate(application.function(), depth);
      return net.agent("App", function, translate(application.argument(), depth));
    } else if (term instanceof Lambda.Let let) {
      depths.put(let.defined(), depth);
      Term body = translate(let.body(), depth);
      if (!closed.contains(let.defined()) && variables.isUsed(let.defined())) {
        net.connect(variables.bind(let.defined()), translate(let.value(), depth));
      }
      return body;
    }
    return translate(((Lambda.Fix) term).bySelfApplication(), depth);
  }

  private Term abstraction(Lambda.Abstraction abstraction, int depth) {
    int before = outermost;
    outermost = Integer.MAX_VALUE;
    depths.put(abstraction.parameter(), depth + 1);
    Term body = translate(abstraction.body(), depth + 1);
    String agent = outermost > depth ? "ClosedLam" : "Lam";
    outermost = Math.min(before, outermost);
    return net.agent(agent, variables.bind(abstraction.parameter()), body);
  }

  private Term variable(Binder variable, int depth) {
    if (closed.contains(variable)) {
      if (!closedValues.containsKey(variable)) {
        closedValues.put(variable, translate(requireNonNull(variable.definition()), depth));
      }
      return variables.use(variable);
    }
    int bound = requireNonNull(depths.get(variable));
    outermost = Math.min(outermost, bound);
    Term use = variables.use(variable);
    return depth == bound
        ? use
        : net.agentWith("Out", List.of(net.literal(0L), net.literal((long) depth - bound)), use);
  }
}
