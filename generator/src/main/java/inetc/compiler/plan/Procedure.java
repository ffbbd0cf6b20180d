package inetc.compiler.plan;

import static java.util.Objects.requireNonNull;

import inetc.system.Branch;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A routine with the steps of each of its branches. */
public final class Procedure {
  /** The steps that stand for a branch's equations. */
  public record Block(Branch branch, List<Step> steps) {
    /** The reduction with which it goes round the loop, if it does. */
    public Value.@Nullable Reduction repeat() {
      return !steps.isEmpty() && steps.get(steps.size() - 1) instanceof Step.Repeat last
          ? last.value()
          : null;
    }
  }

  /** A field of an agent, counting attributes first. */
  public record Field(Kind kind, int index) {
    static Field gapOf(Value.Make agent) {
      return new Field(agent.kind(), agent.operands().indexOf(new Value.Gap()));
    }
  }

  private final Routine routine;
  private final List<Block> blocks;
  private final List<Integer> outputs;

  // These are asked for each branch and each call, of which there may be very many.
  private final boolean loops;
  private final boolean recycles;
  private final boolean countsByBranch;

  Procedure(Routine routine, List<Block> blocks) {
    this(routine, blocks, List.of());
  }

  Procedure(Routine routine, List<Block> blocks, List<Integer> outputs) {
    this.routine = routine;
    this.blocks = blocks;
    this.outputs = outputs;
    this.loops = steps().anyMatch(Step.Repeat.class::isInstance);
    this.recycles = steps().flatMap(step -> step.values().stream()).anyMatch(Procedure::recycles);
    this.countsByBranch = blocks.stream().anyMatch(block -> !block.branch().applied().isEmpty());
  }

  public Routine routine() {
    return routine;
  }

  public List<Block> blocks() {
    return blocks;
  }

  /** The parameters at which its loop builds lists; see {@link OutputChains}. */
  public List<Integer> outputs() {
    return outputs;
  }

  /** Whether the branches stand for different interactions, so that each counts its own. */
  public boolean countsByBranch() {
    return countsByBranch;
  }

  public Stream<Step> steps() {
    return blocks.stream().flatMap(block -> block.steps().stream());
  }

  public boolean loops() {
    return loops;
  }

  /**
   * Whether it is a loop over lists whose rounds start no other work. Such a loop needs no Java
   * stack, so it goes on while the machine unwinds, and what comes after it finds whole lists. A
   * loop that only counts must give way, or an idle thread would never get the work behind it.
   */
  public boolean isTightLoop() {
    return (buildsList() || blocks.stream().anyMatch(b -> b.repeat() instanceof Value.Dispatch))
        && blocks.stream()
            .filter(block -> block.repeat() != null)
            .flatMap(block -> block.steps().stream())
            .allMatch(Procedure::isLocal);
  }

  private static boolean isLocal(Step step) {
    return step instanceof Step.Repeat
        || (!(step instanceof Step.Link)
            && step.values().stream().noneMatch(Value.Reduction.class::isInstance));
  }

  /** Whether its loop may build a list of any length without consuming one. */
  public boolean generates() {
    return buildsList()
        && (!isTightLoop() || blocks.stream().anyMatch(b -> b.repeat() instanceof Value.Call));
  }

  /**
   * Whether its loop deals the cells of a list out to several, or draws on several. Another leaves
   * them in their order.
   */
  public boolean shuffles() {
    List<Routine.Parameter> all = routine.parameters();
    List<Routine.Parameter> own =
        all.subList(0, requireNonNull(routine.pair()).left().argumentCount());
    return (outputs.size() + (resultGap().isPresent() ? 1 : 0) > 1
            && blocks.stream()
                .allMatch(
                    b -> b.steps().stream().filter(Step.Append.class::isInstance).count() <= 1))
        || blocks.stream()
            .map(Block::repeat)
            .anyMatch(
                repeat ->
                    repeat instanceof Value.Dispatch next
                        && next.operands().get(next.operands().size() - 1)
                            instanceof Value.Argument met
                        && own.stream().anyMatch(parameter -> parameter.name().equals(met.name())));
  }

  /** Whether its loop builds lists from the cells that it meets. */
  public boolean relinks() {
    return steps()
        .anyMatch(step -> step instanceof Step.Append append && append.value().recycled());
  }

  private boolean buildsList() {
    return resultGap().isPresent() || !outputs.isEmpty();
  }

  /** The field through which the loop chains the agents of its result, if it does. */
  public Optional<Field> resultGap() {
    return gap(true);
  }

  /** The same for all its other outputs. */
  public Optional<Field> outputGap() {
    return gap(false);
  }

  private Optional<Field> gap(boolean result) {
    return steps()
        .filter(
            step ->
                step instanceof Step.Append append
                    && (append.output() == Step.Append.RESULT) == result)
        .map(step -> Field.gapOf(((Step.Append) step).value()))
        .findFirst();
  }

  /** Whether it is also given its partner as an object to use again; a direct call gives null. */
  public boolean recycles() {
    return recycles;
  }

  private static boolean recycles(Value value) {
    return (value instanceof Value.Make make && make.recycled())
        || value.operands().stream().anyMatch(Procedure::recycles);
  }
}
