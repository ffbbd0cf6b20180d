package inetc.functional;

import inetc.frontend.Option;
import inetc.frontend.Options;
import inetc.functional.core.Entry;
import inetc.functional.core.Language;
import inetc.functional.core.Program;
import inetc.functional.fusion.Fusion;
import inetc.functional.lowering.Strategy;
import inetc.functional.matching.Decisions;
import inetc.functional.matching.MatchWarnings;
import inetc.functional.syntax.Habits;
import inetc.functional.syntax.ProgramReader;
import inetc.functional.translation.Translator;
import inetc.functional.typing.TypeChecker;
import inetc.source.Diagnostic;
import inetc.source.RejectedException;
import inetc.source.Source;
import inetc.system.InteractionSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A program that has been read and checked. Nothing in it is overloaded or guarded. */
public record Checked(Program program, @Nullable TypeChecker types, Decisions decisions) {
  public static Checked read(
      Source source, Language language, boolean lines, Consumer<Diagnostic> warnings) {
    return read(source, language, Options.NONE.with(Option.LINES, lines), warnings);
  }

  public static Checked read(
      Source source, Language language, Options options, Consumer<Diagnostic> warnings) {
    List<Source> sources = new ArrayList<>(List.of(source));
    Program program;
    TypeChecker types;
    try {
      program =
          new ProgramReader(language, options.get(Option.LINES), options.get(Option.LETTERS))
              .read(source, sources::add);
      types = language.isTyped() ? TypeChecker.check(program) : null;
    } catch (RejectedException rejection) {
      throw Habits.explain(rejection, sources, language);
    }
    Decisions decisions = new Decisions(language);
    MatchWarnings.of(program, decisions).forEach(warnings);
    return new Checked(types == null ? program : types.program(), types, decisions);
  }

  /**
   * The default strategy is the fastest, except that the paper's canonical forms are those by name.
   * A program whose lines may each end in a term exports nothing.
   */
  public InteractionSystem translate(Options options, Consumer<Diagnostic> warnings) {
    boolean weakHead = options.get(Option.WEAK_HEAD);
    Strategy strategy =
        weakHead && !options.has(FunctionalFrontEnd.STRATEGY)
            ? Strategy.NAME
            : options.get(FunctionalFrontEnd.STRATEGY);
    List<Entry> entries = types == null || options.get(Option.LINES) ? List.of() : types.entries();
    Translator translator = new Translator(strategy, weakHead);
    // Pictures show the term of a BNL net, in which a name has to mean the source's definition.
    if (strategy == Strategy.NAME
        || weakHead
        || (program.language() == Language.BNL && !options.get(FunctionalFrontEnd.FUSE))
        || options.get(FunctionalFrontEnd.AS_WRITTEN)) {
      return translator.translate(program, decisions, entries, warnings);
    }
    // No BNL program fails.
    Fusion fusion =
        new Fusion(
            program, decisions, strategy == Strategy.VALUE && program.language() != Language.BNL);
    List<Entry> improved = entries.stream().map(fusion::improve).toList();
    return translator.translate(fusion.program(), decisions, improved, warnings);
  }
}
