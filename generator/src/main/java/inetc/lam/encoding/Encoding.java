package inetc.lam.encoding;

import inetc.lam.syntax.LambdaProgram;
import inetc.system.InteractionSystem;
import java.util.List;

/**
 * A way to reduce λ-terms by interaction.
 *
 * <pre>{@code
 * InteractionSystem system = Encoding.NEED.encode(program, new Goal(false, false));
 * }</pre>
 */
public enum Encoding {
  /** A race of those that can be trusted. */
  AUTO,
  NEED,
  MLC,
  CLOSED,
  OPTIMAL,
  ABSTRACT,
  STANDARD;

  public boolean canStopAtWeakHead() {
    return this == AUTO || this == NEED;
  }

  public InteractionSystem encode(LambdaProgram program, Goal goal) {
    if (goal.weakHead() && !canStopAtWeakHead()) {
      throw new IllegalArgumentException(this + " cannot stop at a weak head normal form");
    }
    SystemBuilder system = new SystemBuilder(program, goal);
    if (this != MLC) {
      system.include("reading");
    }
    if (this == AUTO) {
      Portfolio.encode(program.terms(), goal, system);
      return system.build();
    }
    Namespace names = system.namespace("");
    Encoder encoder =
        switch (this) {
          case AUTO, NEED -> new NeedEncoding(names, goal.weakHead());
          case MLC -> new MlcEncoding(names);
          case CLOSED -> new ClosedEncoding(names);
          case STANDARD -> new StandardEncoding(names);
          case OPTIMAL -> new OptimalEncoding(names);
          case ABSTRACT -> new AbstractEncoding(names, ElementaryTypes::has, ArgumentShapes::of);
        };
    program
        .terms()
        .forEach(
            term ->
                system.add(List.of(new SystemBuilder.Entrant("only", 1, encoder, term)), false));
    return system.build();
  }
}
