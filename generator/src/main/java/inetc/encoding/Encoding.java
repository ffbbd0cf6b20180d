package inetc.encoding;

import inetc.lambda.LambdaProgram;
import inetc.system.InteractionSystem;

/**
 * A way to reduce λ-terms by interaction.
 *
 * <pre>{@code
 * InteractionSystem system = Encoding.NEED.encode(program, new Goal(false, false));
 * }</pre>
 */
public enum Encoding {
  /** The one that is always right. */
  AUTO,
  NEED,
  MLC;

  public boolean canStopAtWeakHead() {
    return this != MLC;
  }

  public InteractionSystem encode(LambdaProgram program, Goal goal) {
    if (goal.weakHead() && !canStopAtWeakHead()) {
      throw new IllegalArgumentException(this + " cannot stop at a weak head normal form");
    }
    SystemBuilder system = new SystemBuilder(program, goal);
    switch (this) {
      case AUTO, NEED -> NeedEncoding.encode(program.terms(), goal, system);
      case MLC -> MlcEncoding.encode(program.terms(), system);
    }
    return system.build();
  }
}
