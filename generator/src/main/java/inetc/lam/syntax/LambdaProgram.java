package inetc.lam.syntax;

import inetc.source.Diagnostic;
import inetc.source.Position;
import java.util.List;

/** The terms that a {@code .lam} file asks to evaluate. */
public record LambdaProgram(
    Notation notation, List<Lambda> terms, List<Diagnostic> warnings, Position at) {}
