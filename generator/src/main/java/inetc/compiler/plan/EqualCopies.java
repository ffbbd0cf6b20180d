package inetc.compiler.plan;

import static java.util.stream.Collectors.toSet;

import inetc.system.Expression;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Allocates two equal agents once. They arise when an agent is copied and its ports are shared:
 * both principal ports of an amb agent are one object, so both copies have the same fields.
 */
final class EqualCopies {
  private final Map<Value, Integer> counts = new HashMap<>();
  private final Map<Value, Value> named = new HashMap<>();
  private final List<Step> steps = new ArrayList<>();
  private int locals;

  private EqualCopies() {}

  static List<Step> merge(List<Step> original) {
    EqualCopies copies = new EqualCopies();
    original.forEach(copies::count);
    original.forEach(copies::rewrite);
    return copies.steps;
  }

  /** The kinds of which these steps, once merged, let one object stand for several agents. */
  static List<Kind> merged(List<Step> steps) {
    List<Value> uses =
        steps.stream()
            .flatMap(step -> step.values().stream())
            .filter(Value.Local.class::isInstance)
            .toList();
    Set<Value> seen = new HashSet<>();
    Set<Value> repeated = uses.stream().filter(use -> !seen.add(use)).collect(toSet());
    List<Kind> kinds = new ArrayList<>();
    for (Step step : steps) {
      if (step instanceof Step.Define define
          && define.value() instanceof Value.Make make
          && repeated.contains(define.local())) {
        kinds.add(make.kind());
      }
    }
    return kinds;
  }

  private void count(Step step) {
    if (step instanceof Step.Define) {
      locals++;
    } else if (step instanceof Step.Link || step instanceof Step.Return) {
      step.values().stream()
          .filter(EqualCopies::isPlainAgent)
          .forEach(agent -> counts.merge(agent, 1, Integer::sum));
    }
  }

  /** An agent whose fields are all names, and so are the same wherever it is allocated. */
  private static boolean isPlainAgent(Value value) {
    return value instanceof Value.Make
        && !value.operands().isEmpty()
        && value.operands().stream()
            .allMatch(
                field ->
                    field instanceof Value.Local
                        || (field instanceof Value.Computed attribute
                            && attribute.expression() instanceof Expression.Variable));
  }

  private void rewrite(Step step) {
    Step rewritten = step;
    if (step instanceof Step.Link link) {
      rewritten = new Step.Link(once(link.first()), once(link.second()));
    } else if (step instanceof Step.Return result) {
      rewritten = new Step.Return(once(result.value()));
    }
    steps.add(rewritten);
  }

  private Value once(Value value) {
    if (counts.getOrDefault(value, 0) < 2) {
      return value;
    }
    return named.computeIfAbsent(
        value,
        agent -> {
          Value.Local local = new Value.Local(locals++, "copy");
          steps.add(new Step.Define(local, agent));
          return local;
        });
  }
}
