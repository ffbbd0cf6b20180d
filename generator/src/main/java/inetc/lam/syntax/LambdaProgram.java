package inetc.lam.syntax;

import inetc.lam.options.Notation;
import inetc.source.Diagnostic;
import inetc.source.Position;
import java.util.List;

/**
 * The terms that a file asks to evaluate.
 *
 * @param places where each term starts; empty for binary λ-calculus
 * @param names what is defined at the end of the file
 */
public record LambdaProgram(
    Notation notation,
    List<Lambda> terms,
    List<Position> places,
    Vocabulary names,
    List<Diagnostic> warnings,
    Position at) {
  /** The same program, as if it had been written in another notation. */
  public LambdaProgram in(Notation other) {
    return new LambdaProgram(other, terms, places, names, warnings, at);
  }
}
