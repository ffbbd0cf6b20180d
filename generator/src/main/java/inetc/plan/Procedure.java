package inetc.plan;

import inetc.system.Branch;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A routine with the steps of each of its branches. */
public record Procedure(Routine routine, List<Block> blocks) {
  /** The steps that stand for a branch's equations. */
  public record Block(Branch branch, List<Step> steps) {}

  /** A field of an agent, counting attributes first. */
  public record Field(Kind kind, int index) {
    static Field gapOf(Value.Make agent) {
      return new Field(agent.kind(), agent.operands().indexOf(new Value.Gap()));
    }
  }

  public Stream<Step> steps() {
    return blocks.stream().flatMap(block -> block.steps().stream());
  }

  public boolean loops() {
    return steps().anyMatch(Step.Repeat.class::isInstance);
  }

  /** The field through which the loop chains the agents that it appends, if it does. */
  public Optional<Field> gap() {
    return steps()
        .filter(Step.Append.class::isInstance)
        .map(step -> Field.gapOf(((Step.Append) step).value()))
        .findFirst();
  }
}
