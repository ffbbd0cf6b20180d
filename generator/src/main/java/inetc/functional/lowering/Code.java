package inetc.functional.lowering;

import inetc.functional.core.Scalar;
import inetc.functional.core.Tag;
import inetc.functional.core.Variable;
import inetc.source.Position;
import inetc.system.Expression;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a net is to do. Code gives a value in weak head normal form, unless it is a {@link Use} of a
 * suspension or makes one. Everything in it that is not suspended or in a branch is started.
 */
public sealed interface Code {
  /** What a variable holds, as it is. */
  record Use(Variable variable) implements Code {}

  /** Evaluates what a variable holds; if {@code shared}, for its other uses too. */
  record Force(Variable variable, boolean shared) implements Code {}

  /** A value of a scalar type. */
  record Literal(Object value) implements Code {}

  /** A constructor. */
  record Build(Tag tag, List<Code> fields) implements Code {}

  /** A function value. */
  record Closure(Variable parameter, Code body, @Nullable Quotation quotation) implements Code {}

  /** A suspension. */
  record Delay(Code body) implements Code {}

  /** A function that is known by name, with arguments. */
  record Enter(Mode mode, Subroutine target, List<Code> arguments) implements Code {}

  /** What an {@link Enter} does. */
  enum Mode {
    CALL,
    /** Makes a suspension of the call. */
    SUSPEND,
    /** Makes a function of the arguments that are missing. */
    PARTIAL
  }

  /** Applies a function value. */
  record Apply(Code function, Code argument) implements Code {}

  /** Names a result. The body does not wait for it. */
  record Let(Variable variable, Code value, Code body) implements Code {}

  /** Names suspensions that refer to each other. */
  record Knot(Map<Variable, Code> suspensions, Code body) implements Code {}

  /** An operation on attributes. */
  record Compute(Formula formula) implements Code {}

  /** Branches on a comparison. */
  record If(Formula condition, Code then, Code otherwise) implements Code {}

  /**
   * Waits for a value, and branches on its constructor.
   *
   * @param force whether the subject may be a suspension
   */
  record Switch(Variable subject, boolean force, List<Arm> arms, @Nullable Code otherwise)
      implements Code {}

  /** The branch for one constructor. */
  record Arm(Tag tag, List<Variable> fields, Code body) {}

  /** Goes on with the arm at once, and checks beside it that the subject has that constructor. */
  record Unpack(Variable subject, Arm arm, Fail failure) implements Code {}

  /** Ends the run with a string. */
  record Fail(Formula message) implements Code {
    public static Fail at(Position at, String cause) {
      Expression text = new Expression.Literal(at + ": " + cause, at);
      return new Fail(new Formula(text, List.of(), List.of(), Scalar.STRING, at));
    }
  }
}
