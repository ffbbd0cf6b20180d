package inetc.compiler.plan;

import inetc.system.Expression;
import java.util.ArrayList;
import java.util.List;

/** Something that a routine computes: mostly a port, and as an argument also an attribute. */
public sealed interface Value {
  /** The values that this one is computed from. */
  default List<Value> operands() {
    return List.of();
  }

  /** A port that the routine was given. */
  record Argument(String name) implements Value {}

  /** A port that an earlier {@link Step.Define} gave; {@code index} is unique in its block. */
  record Local(int index, String hint) implements Value {}

  /** A free port of a script. */
  record FreePort(String name) implements Value {}

  /** One port of a wide agent. */
  record WidePort(Kind kind, Value agent, int index) implements Value {
    @Override
    public List<Value> operands() {
      return List.of(agent);
    }
  }

  /** An attribute. */
  record Computed(Expression expression) implements Value {}

  /** A wire with both ends loose. */
  record NewWire() implements Value {}

  /** What a wire leads to by now. */
  record Resolved(Value wire) implements Value {
    @Override
    public List<Value> operands() {
      return List.of(wire);
    }
  }

  /** The port of an appended agent that the next round of the loop fills. */
  record Gap() implements Value {}

  /**
   * A new agent: attributes, then ports. An amb agent takes no second principal port, since that is
   * the same object, and a wide agent gets its ports from {@link Step.Fill}.
   *
   * @param recycled whether it is the object of the rule's partner, with new fields
   */
  record Make(Kind kind, List<Value> operands, boolean recycled) implements Value {
    Make(Kind kind, List<Value> operands) {
      this(kind, operands, false);
    }

    /** The same agent with a gap in place of one of its ports. */
    Make withGap(Value port) {
      List<Value> fields = new ArrayList<>(operands);
      fields.set(fields.indexOf(port), new Gap());
      return new Make(kind, fields);
    }
  }

  /** Reduces, and yields what then is on the result port, if there is one. */
  sealed interface Reduction extends Value {
    default Reduction withOperands(List<Value> operands) {
      return this instanceof Call call
          ? new Call(call.routine(), operands)
          : new Dispatch(((Dispatch) this).kind(), operands);
    }
  }

  /** One agent is known: its attributes, its ports but the result port, and last its partner. */
  record Dispatch(Kind kind, List<Value> operands) implements Reduction {}

  /** Both agents are known, or a named net is built: the operands are the routine's arguments. */
  record Call(Routine routine, List<Value> operands) implements Reduction {}
}
