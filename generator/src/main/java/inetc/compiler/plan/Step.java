package inetc.compiler.plan;

import java.util.List;

/** One statement of a routine. */
public sealed interface Step {
  /** The values that the step computes, in order. */
  List<Value> values();

  /** A step with a single value. */
  sealed interface Unary extends Step {
    Value value();

    @Override
    default List<Value> values() {
      return List.of(value());
    }
  }

  /** Gives a value a name. */
  record Define(Value.Local local, Value value) implements Unary {}

  /** Reduces a pair that has no result port. */
  record Perform(Value value) implements Unary {}

  /** Ends the routine with the term on its result wire. */
  record Return(Value value) implements Unary {}

  /**
   * Puts an agent with a {@link Value.Gap} where an output was to go; the gap takes its place.
   *
   * @param output the index of a parameter, or {@link #RESULT}
   */
  record Append(Value.Make value, int output) implements Unary {
    public static final int RESULT = -1;
  }

  /** Ends the routine with a reduction that may be this same rule, and so go round its loop. */
  record Repeat(Value.Reduction value) implements Unary {}

  /** Connects two ports. */
  record Link(Value first, Value second) implements Step {
    @Override
    public List<Value> values() {
      return List.of(first, second);
    }
  }

  /** Sets a port of a new wide agent. */
  record Fill(Value.WidePort port, Value value) implements Step {
    @Override
    public List<Value> values() {
      return List.of(port, value);
    }
  }
}
