package inetc.encoding;

import inetc.lambda.Lambda;
import inetc.lambda.Variable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Counts the nodes of some terms and, once each, of the definitions that they use. */
final class ProgramSize {
  private final Set<Variable> counted = new LinkedHashSet<>();
  private int nodes;
  private int abstractions;

  private ProgramSize() {}

  static ProgramSize of(List<Lambda> terms) {
    ProgramSize size = new ProgramSize();
    terms.forEach(size::count);
    return size;
  }

  /** In the order of their first use. */
  Set<Variable> definitions() {
    return counted;
  }

  int nodes() {
    return nodes;
  }

  int abstractions() {
    return abstractions;
  }

  private void count(Lambda term) {
    nodes++;
    if (term instanceof Lambda.Use use) {
      Lambda definition = use.variable().definition();
      if (definition != null && counted.add(use.variable())) {
        count(definition);
      }
    } else if (term instanceof Lambda.Abstraction abstraction) {
      abstractions++;
      count(abstraction.body());
    } else if (term instanceof Lambda.Application application) {
      count(application.function());
      count(application.argument());
    } else if (term instanceof Lambda.Let let) {
      count(let.body());
    } else if (term instanceof Lambda.Fix fix) {
      count(fix.body());
    }
  }
}
