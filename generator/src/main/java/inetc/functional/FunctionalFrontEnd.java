package inetc.functional;

import static java.util.Objects.requireNonNull;

import inetc.frontend.FrontEnd;
import inetc.frontend.Option;
import inetc.frontend.Options;
import inetc.frontend.Stage;
import inetc.frontend.UsageException;
import inetc.functional.core.Language;
import inetc.functional.lowering.Strategy;
import inetc.functional.syntax.RhoWriter;
import inetc.notation.inet.InetWriter;
import inetc.source.Diagnostic;
import inetc.source.Source;
import java.util.function.Consumer;

/** The stages of {@code mlc} for one of BNL, BLR, {@code .fun} and {@code .rho}. */
public record FunctionalFrontEnd(Language language) implements FrontEnd {
  public static final Option<Strategy> STRATEGY =
      Option.of("--strategy", Strategy.PARALLEL).orElse("lam has --encoding");

  /** Neither specialises nor fuses functions. */
  public static final Option<Boolean> AS_WRITTEN = Option.flag("-O0");

  /** Does both in BNL, whose programs otherwise stay as they are written. */
  public static final Option<Boolean> FUSE = Option.flag("--fuse");

  @Override
  public void check(Options options) {
    Stage stage = options.get(Option.EMIT);
    if (stage == Stage.TYPES && !language.isTyped()) {
      throw new UsageException("--emit types is for bnl, blr and fun; rho is untyped");
    } else if (stage == Stage.RHO && !language.hasLetrec()) {
      throw new UsageException("--emit rho is for fun and rho");
    }
  }

  @Override
  public boolean takes(Option<?> option) {
    return option.equals(STRATEGY)
        || (option.equals(FUSE) && language == Language.BNL)
        || option.equals(AS_WRITTEN)
        || (option.equals(Option.LETTERS) && !language.hasLetrec())
        || (option.equals(Option.WEAK_HEAD) && language == Language.BNL);
  }

  @Override
  public String translate(Source source, Options options, Consumer<Diagnostic> warnings) {
    boolean lines = options.get(Option.LINES);
    Checked checked = Checked.read(source, language, options, warnings);
    return switch (options.get(Option.EMIT)) {
      case TYPES -> requireNonNull(checked.types()).listing();
      case RHO ->
          language == Language.RHO ? source.text() : RhoWriter.write(checked.program(), lines);
      case INET -> InetWriter.write(checked.translate(options, warnings));
    };
  }
}
