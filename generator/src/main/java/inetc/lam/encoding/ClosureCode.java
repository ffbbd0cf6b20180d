package inetc.lam.encoding;

import java.util.List;

/**
 * A λ-term after closure conversion. Variables are numbered by first use, so two abstractions that
 * differ only in names have equal code.
 */
sealed interface ClosureCode {
  /** The parameter, a captured variable or a local definition. */
  record Slot(int index) implements ClosureCode {}

  /** A variable that is free in the whole program. */
  record Free(String name) implements ClosureCode {}

  /** An abstraction's agent, with the variables that it captures. */
  record Closure(String agent, List<ClosureCode> captured) implements ClosureCode {}

  /** An application. */
  record Call(ClosureCode function, ClosureCode argument) implements ClosureCode {}

  /** A local definition, which is evaluated at most once. */
  record Local(int slot, ClosureCode value) {}

  /**
   * The body of an abstraction, whose parameter is slot 0, or of a run.
   *
   * @param captured the slots that are the agent's ports
   */
  record Body(List<Integer> captured, List<Local> locals, ClosureCode result) {}
}
