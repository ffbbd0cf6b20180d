package inetc.cli;

import static java.util.Objects.requireNonNull;

import inetc.api.CheckedProgram;
import inetc.core.Language;
import inetc.inet.InetWriter;
import inetc.lowering.Strategy;
import inetc.source.Source;
import inetc.surface.RhoWriter;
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
    CheckedProgram checked = CheckedProgram.read(source, language, lines, streams::warn);
    return switch (stage) {
      case TYPES -> requireNonNull(checked.types()).listing();
      case RHO ->
          language == Language.RHO ? source.text() : RhoWriter.write(checked.program(), lines);
      case INET -> InetWriter.write(checked.translate(strategy, weakHead, streams::warn));
    };
  }
}
