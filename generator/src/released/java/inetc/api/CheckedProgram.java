package inetc.api;

import inetc.core.Language;
import inetc.core.Program;
import inetc.frontend.Option;
import inetc.frontend.Options;
import inetc.functional.Checked;
import inetc.functional.FunctionalFrontEnd;
import inetc.lowering.Strategy;
import inetc.source.Diagnostic;
import inetc.source.Source;
import inetc.system.InteractionSystem;
import inetc.typing.TypeChecker;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A program in BNL, BLR, fun or rho that has been read and checked. New code uses {@link Inetc}.
 *
 * @param lines whether each line may end in a term; such a program exports nothing
 */
public record CheckedProgram(Program program, @Nullable TypeChecker types, boolean lines) {
  public static CheckedProgram read(
      Source source, Language language, boolean lines, Consumer<Diagnostic> warnings) {
    var namesake = inetc.functional.core.Language.valueOf(language.name());
    Program program = new Program(language, Checked.read(source, namesake, lines, warnings));
    return new CheckedProgram(
        program, language.isTyped() ? TypeChecker.check(program) : null, lines);
  }

  public InteractionSystem translate(
      @Nullable Strategy strategy, boolean weakHead, Consumer<Diagnostic> warnings) {
    Options options = Options.NONE.with(Option.LINES, lines).with(Option.WEAK_HEAD, weakHead);
    var namesake =
        strategy == null ? null : inetc.functional.lowering.Strategy.valueOf(strategy.name());
    return program
        .checked()
        .translate(options.with(FunctionalFrontEnd.STRATEGY, namesake), warnings);
  }
}
