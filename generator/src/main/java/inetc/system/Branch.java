package inetc.system;

import inetc.source.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One right-hand side of a rule.
 *
 * @param guard absent if the branch is taken whenever it is reached
 * @param failure if present, the message with which the run fails; there are then no equations
 */
public record Branch(
    @Nullable Expression guard,
    List<Let> lets,
    List<Equation> equations,
    @Nullable Expression failure,
    Position at) {
  public static Branch of(List<Equation> equations, Position at) {
    return new Branch(null, List.of(), equations, null, at);
  }

  public Branch withEquations(List<Equation> replacement) {
    return new Branch(guard, lets, replacement, failure, at);
  }
}
