package inetc.compiler.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds an agent, evaluates a value, or calls a method. Instructions compare by identity. */
public final class Instruction {
  final Actor actor;
  final List<Calculation> attributes;

  /** The input ports and then, for a consumer, its subject. */
  final List<Slot> operands;

  final Slot output;

  /** What has been written out in place to get here. */
  final List<Object> ancestry;

  /** What it was made from, if anything. */
  Dataflow.@Nullable Part origin;

  @Nullable FlowMethod target;
  @Nullable Slot reused;
  Logic.@Nullable Arm before;

  Instruction(
      Actor actor,
      List<Calculation> attributes,
      List<Slot> operands,
      Slot output,
      List<Object> ancestry) {
    this.actor = actor;
    this.attributes = new ArrayList<>(attributes);
    this.operands = new ArrayList<>(operands);
    this.output = output;
    this.ancestry = ancestry;
  }

  Instruction copy() {
    Instruction copy = new Instruction(actor, attributes, operands, output, ancestry);
    copy.origin = origin;
    return copy;
  }

  public Actor actor() {
    return actor;
  }

  public boolean builds() {
    return actor.isData();
  }

  /** What it calls. One that neither builds nor calls evaluates its operand. */
  public @Nullable FlowMethod target() {
    return target;
  }

  public List<Calculation> attributes() {
    return attributes;
  }

  public List<Slot> operands() {
    return operands;
  }

  public Slot output() {
    return output;
  }

  /** The cell that becomes the new agent, if there is one to spare. */
  public @Nullable Slot reused() {
    return reused;
  }

  /** What that cell holds so far. */
  public Logic.@Nullable Arm before() {
    return before;
  }

  @Nullable Slot subject() {
    return actor.side == Actor.Side.CONSUMER ? operands.get(operands.size() - 1) : null;
  }

  /** The variables that it uses. */
  public Stream<Slot> reads() {
    return Stream.concat(
        attributes.stream().flatMap(a -> a.reads().values().stream()), operands.stream());
  }
}
