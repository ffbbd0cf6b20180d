package inetc.lam.encoding;

import inetc.lam.syntax.Binder;
import inetc.lam.syntax.Lambda;
import inetc.source.Position;
import inetc.system.Branch;
import inetc.system.Equation;
import inetc.system.Expression;
import inetc.system.Operator;
import inetc.system.Pattern;
import inetc.system.RootedNet;
import inetc.system.Rule;
import inetc.system.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Optimal reduction with no oracle, for the rules in {@code abstract.inet}. A closed definition is
 * an agent that unfolds when it is demanded, so each use has fans, and a type, of its own.
 */
final class AbstractEncoding extends Encoder {
  /** Keeps a guard within the limit on the size of an expression. */
  private static final int SHAPES_PER_GUARD = 20;

  private final Predicate<Lambda> proved;
  private final Function<Lambda, ArgumentShapes> shapes;
  private final ConstantDefinitions macros = new ConstantDefinitions(definition -> true);
  private final Map<Binder, String> agents = new HashMap<>();

  /**
   * A term that is not {@code proved} sound is checked as it runs, and so is a call whose arguments
   * have none of the {@code shapes}.
   */
  AbstractEncoding(
      Namespace system, Predicate<Lambda> proved, Function<Lambda, ArgumentShapes> shapes) {
    super(
        system,
        system.takesArguments()
            ? new String[] {"graph", "abstract", "abstract-feed"}
            : new String[] {"graph", "abstract"});
    this.proved = proved;
    this.shapes = shapes;
  }

  @Override
  RootedNet encode(Lambda term) {
    NetBuilder net = system.newNet();
    return net.rootedAt(translate(term, net, new Occurrences(net)));
  }

  @Override
  Term normal(Term value, @Nullable Lambda term) {
    return normal(value, term != null && proved.test(term));
  }

  private Term normal(Term value, boolean sound) {
    NetBuilder net = system.newNet();
    return net.agentWith("Normal", net.form(sound ? "Unchecked" : "Outside"), value);
  }

  @Override
  RootedNet call(String main, Lambda term) {
    addEndOfSurvey(shapes.apply(term).typed());
    NetBuilder net = system.newNet();
    Term result = net.wire("result");
    net.connect(
        net.agentWith("Survey", net.literal(""), result, net.agent(main)), net.wire("arguments"));
    return net.rootedAt(result);
  }

  /**
   * {@code Survey{shape}(r, f) >< NoWords | shape == "n" || … => r ~ Normal{Unchecked}(f) | else …}
   */
  private void addEndOfSurvey(List<String> typed) {
    NetBuilder net = system.newNet();
    Term.Wire result = net.wire("r");
    Term.Wire applied = net.wire("f");
    Position at = result.at();
    Expression shape = new Expression.Variable("shape", at);
    List<Branch> branches = new ArrayList<>();
    for (int from = 0; from < typed.size(); from += SHAPES_PER_GUARD) {
      Expression guard =
          typed.stream()
              .skip(from)
              .limit(SHAPES_PER_GUARD)
              .map(known -> net.call(Operator.EQUAL, shape, net.literal(known)))
              .reduce((a, b) -> net.call(Operator.OR, a, b))
              .orElseThrow();
      branches.add(
          new Branch(
              guard, List.of(), List.of(new Equation(result, normal(applied, true))), null, at));
    }
    branches.add(Branch.of(List.of(new Equation(result, normal(applied, false))), at));
    system.add(
        new Rule(
            net.pattern("Survey", List.of(result, applied), "shape"),
            net.pattern("NoWords", List.of()),
            List.copyOf(branches)));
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
    Lambda value = variable.compact();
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
