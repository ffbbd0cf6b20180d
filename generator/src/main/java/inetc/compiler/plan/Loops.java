package inetc.compiler.plan;

import inetc.compiler.plan.Procedure.Block;
import inetc.compiler.plan.Procedure.Field;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a rule's call to itself into a loop, if the call is in tail position or is a port of the
 * agent that the rule returns. Steps may be reordered for this: interactions commute.
 */
final class Loops {
  /** An agent with more rules than this is unlikely to meet the same partner twice in a row. */
  private static final int FEW_RULES = 8;

  private final Routine routine;

  /** The agent whose dispatch is likely to come back to this rule, if there is one. */
  private final @Nullable Kind recurring;

  /** All the agents that one loop appends are chained through the same field. */
  private @Nullable Field gap;

  private Loops(Routine routine, @Nullable Kind recurring) {
    this.routine = routine;
    this.recurring = recurring;
  }

  static Procedure introduce(Procedure procedure, RuleTable table) {
    Routine.Pair pair = procedure.routine().pair();
    // A rule for any agent has an instance for each agent, and loops would double all that code.
    if (pair == null || pair.derived()) {
      return procedure;
    }
    boolean likely = pair.right() != null && table.row(pair.left()).namedRules() <= FEW_RULES;
    Loops loops = new Loops(procedure.routine(), likely ? pair.left() : null);
    Procedure looping =
        OutputChains.introduce(
            new Procedure(
                procedure.routine(), procedure.blocks().stream().map(loops::block).toList()));
    return CodeSize.of(looping) <= CodeSize.METHOD ? looping : procedure;
  }

  private Block block(Block block) {
    List<Step> steps = new ArrayList<>(block.steps());
    if (!routine.hasResult()) {
      repeatLastCall(steps);
    } else if (!steps.isEmpty() && steps.get(steps.size() - 1) instanceof Step.Return end) {
      if (end.value() instanceof Value.Reduction call && mayBeSelf(call)) {
        steps.set(steps.size() - 1, new Step.Repeat(call));
      } else if (end.value() instanceof Value.Make agent) {
        appendAndRepeat(agent, steps);
      }
    }
    return new Block(block.branch(), steps);
  }

  private void repeatLastCall(List<Step> steps) {
    for (int i = steps.size() - 1; i >= 0; i--) {
      if (steps.get(i) instanceof Step.Perform perform
          && perform.value() instanceof Value.Reduction call
          && mayBeSelf(call)) {
        steps.remove(i);
        steps.add(new Step.Repeat(call));
        return;
      }
    }
  }

  private void appendAndRepeat(Value.Make agent, List<Step> steps) {
    for (int i = steps.size() - 1; i >= 0; i--) {
      if (steps.get(i) instanceof Step.Define define
          && define.value() instanceof Value.Reduction call
          && mayBeSelf(call)) {
        Field field = new Field(agent.kind(), agent.operands().indexOf(define.local()));
        if (field.index() >= 0 && (gap == null || gap.equals(field))) {
          gap = field;
          steps.set(
              steps.size() - 1, new Step.Append(agent.withGap(define.local()), Step.Append.RESULT));
          steps.remove(i);
          steps.add(new Step.Repeat(call));
          return;
        }
      }
    }
  }

  private boolean mayBeSelf(Value.Reduction reduction) {
    if (reduction instanceof Value.Call call) {
      return call.routine() == routine;
    }
    return ((Value.Dispatch) reduction).kind() == recurring;
  }
}
