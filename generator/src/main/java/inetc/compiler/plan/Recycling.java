package inetc.compiler.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Where a rule consumes an agent and builds another of that kind, uses the same object again. A net
 * is linear, so nothing else refers to it, unless {@link EqualCopies} has made it stand for two.
 */
final class Recycling {
  private final Kind kind;
  private boolean taken;

  private Recycling(Kind kind) {
    this.kind = kind;
  }

  static void apply(Map<Routine, Procedure> procedures) {
    Set<Kind> shared = new HashSet<>();
    for (Procedure procedure : procedures.values()) {
      procedure.blocks().forEach(block -> shared.addAll(EqualCopies.merged(block.steps())));
    }
    procedures.replaceAll(
        (routine, procedure) -> {
          Routine.Pair pair = routine.pair();
          Kind partner = pair == null ? null : pair.right();
          return partner != null
                  && isCell(partner)
                  && !shared.contains(partner)
                  && CodeSize.of(procedure) <= CodeSize.METHOD * 3 / 4
              ? new Procedure(
                  routine,
                  procedure.blocks().stream().map(b -> new Recycling(partner).block(b)).toList(),
                  procedure.outputs())
              : procedure;
        });
  }

  private static boolean isCell(Kind kind) {
    return !kind.type().ports().isEmpty()
        && !kind.isBoxed()
        && !kind.isShape()
        && kind.shape() == null;
  }

  /** The last steps come first: they build what is returned, which is likely to live longest. */
  private Procedure.Block block(Procedure.Block block) {
    List<Step> steps = new ArrayList<>(block.steps());
    for (int i = steps.size() - 1; i >= 0; i--) {
      steps.set(i, step(steps.get(i)));
    }
    return new Procedure.Block(block.branch(), steps);
  }

  private Step step(Step step) {
    if (step instanceof Step.Append append) {
      return new Step.Append((Value.Make) value(append.value()), append.output());
    } else if (step instanceof Step.Return result) {
      return new Step.Return(value(result.value()));
    } else if (step instanceof Step.Link link) {
      return new Step.Link(value(link.first()), value(link.second()));
    } else if (step instanceof Step.Define define) {
      return new Step.Define(define.local(), value(define.value()));
    } else if (step instanceof Step.Perform perform) {
      return new Step.Perform(value(perform.value()));
    }
    return step instanceof Step.Repeat repeat
        ? new Step.Repeat((Value.Reduction) value(repeat.value()))
        : step;
  }

  private Value value(Value value) {
    if (taken) {
      return value;
    } else if (value instanceof Value.Make make) {
      taken = make.kind() == kind;
      return taken
          ? new Value.Make(kind, make.operands(), true)
          : new Value.Make(make.kind(), operands(make));
    }
    return value instanceof Value.Reduction call ? call.withOperands(operands(call)) : value;
  }

  private List<Value> operands(Value value) {
    List<Value> operands = new ArrayList<>();
    value.operands().forEach(operand -> operands.add(value(operand)));
    return operands;
  }
}
