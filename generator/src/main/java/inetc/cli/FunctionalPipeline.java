package inetc.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import inetc.agents.Translator;
import inetc.core.Language;
import inetc.core.Program;
import inetc.inet.InetWriter;
import inetc.lowering.Strategy;
import inetc.matching.MatchWarnings;
import inetc.source.Source;
import inetc.surface.ProgramReader;
import inetc.surface.RhoWriter;
import inetc.typing.TypeChecker;
import org.jspecify.annotations.Nullable;

/** The stages of {@code mlc} for BNL, BLR, {@code .fun} and {@code .rho}. */
record FunctionalPipeline(
    Language language, @Nullable Strategy strategy, boolean weakHead, boolean lines, Stage stage) {

  FunctionalPipeline {
    if (weakHead && language != Language.BNL) {
      throw CommandException.usage("--whnf is for lam and bnl");
    } else if (stage == Stage.TYPES && !language.isTyped()) {
      throw CommandException.usage("--emit types is for bnl, blr and fun; rho is untyped");
    } else if (stage == Stage.RHO && !language.hasLetrec()) {
      throw CommandException.usage("--emit rho is for fun and rho");
    }
  }

  String translate(Source source, Streams streams) {
    Program program = new ProgramReader(language, lines).read(source);
    TypeChecker types = language.isTyped() ? TypeChecker.check(program) : null;
    MatchWarnings.of(program).forEach(warning -> streams.report(warning.render()));
    return switch (stage) {
      case TYPES -> requireNonNull(types).listing();
      case RHO -> language == Language.RHO ? source.text() : RhoWriter.write(program, lines);
      case INET -> InetWriter.write(new Translator(chosenStrategy(), weakHead).translate(program));
    };
  }

  /** The default is the fastest, except that the paper's canonical forms are those by name. */
  private Strategy chosenStrategy() {
    return requireNonNullElse(strategy, weakHead ? Strategy.NAME : Strategy.PARALLEL);
  }
}
