package inetc.system;

import java.util.List;
import java.util.function.UnaryOperator;

/** Changes the terms of a declaration. */
public final class Terms {
  private final UnaryOperator<Term> change;

  private Terms(UnaryOperator<Term> change) {
    this.change = change;
  }

  /** {@code change} is given each outermost term. */
  public static Declaration map(Declaration declaration, UnaryOperator<Term> change) {
    Terms terms = new Terms(change);
    if (declaration instanceof Rule rule) {
      return rule.withBranches(
          rule.branches().stream().map(b -> b.withEquations(terms.map(b.equations()))).toList());
    } else if (declaration instanceof NamedNet net) {
      return new NamedNet(net.name(), net.attributes(), net.ports(), terms.map(net.net()));
    } else if (declaration instanceof Run run) {
      return terms.map(run);
    } else if (declaration instanceof Race race) {
      return new Race(
          race.entrants().stream()
              .map(e -> new Race.Entrant(e.name(), e.weight(), terms.map(e.run())))
              .toList(),
          race.at());
    } else if (declaration instanceof Export export) {
      return export.withBody((Job) map(export.body(), change));
    } else if (declaration instanceof Script script) {
      return new Script(script.steps().stream().map(terms::map).toList(), script.at());
    }
    return declaration;
  }

  private Run map(Run run) {
    return new Run(map(run.net()), run.at());
  }

  private Script.Step map(Script.Step step) {
    return step instanceof Script.Connect connect
        ? new Script.Connect(connect.lets(), map(connect.equations()), connect.at())
        : step;
  }

  private RootedNet map(RootedNet net) {
    return new RootedNet(net.lets(), change.apply(net.root()), map(net.equations()));
  }

  private List<Equation> map(List<Equation> equations) {
    return equations.stream()
        .map(e -> new Equation(change.apply(e.left()), change.apply(e.right())))
        .toList();
  }
}
