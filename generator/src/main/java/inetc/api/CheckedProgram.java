package inetc.api;

import static java.util.Objects.requireNonNullElse;

import inetc.agents.Translator;
import inetc.core.Language;
import inetc.core.Program;
import inetc.lowering.Strategy;
import inetc.matching.MatchWarnings;
import inetc.source.Diagnostic;
import inetc.source.Source;
import inetc.surface.ProgramReader;
import inetc.system.InteractionSystem;
import inetc.typing.TypeChecker;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A program in BNL, BLR, fun or rho that has been read and checked.
 *
 * @param lines whether each line may end in a term; such a program exports nothing
 */
public record CheckedProgram(Program program, @Nullable TypeChecker types, boolean lines) {
  public static CheckedProgram read(
      Source source, Language language, boolean lines, Consumer<Diagnostic> warnings) {
    Program program = new ProgramReader(language, lines).read(source);
    TypeChecker types = language.isTyped() ? TypeChecker.check(program) : null;
    MatchWarnings.of(program).forEach(warnings);
    return new CheckedProgram(program, types, lines);
  }

  /**
   * The default strategy is the fastest, except that the paper's canonical forms are those by name.
   */
  public InteractionSystem translate(
      @Nullable Strategy strategy, boolean weakHead, Consumer<Diagnostic> warnings) {
    Strategy chosen = requireNonNullElse(strategy, weakHead ? Strategy.NAME : Strategy.PARALLEL);
    return new Translator(chosen, weakHead)
        .translate(program, types == null || lines ? List.of() : types.entries(), warnings);
  }
}
