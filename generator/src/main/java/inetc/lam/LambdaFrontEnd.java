package inetc.lam;

import inetc.frontend.FrontEnd;
import inetc.frontend.Option;
import inetc.frontend.Options;
import inetc.frontend.Stage;
import inetc.frontend.UsageException;
import inetc.lam.encoding.Encoding;
import inetc.lam.encoding.Goal;
import inetc.lam.syntax.LambdaProgram;
import inetc.lam.syntax.LambdaReader;
import inetc.notation.inet.InetWriter;
import inetc.source.Diagnostic;
import inetc.source.Source;
import java.util.List;
import java.util.function.Consumer;

/** The stages of {@code mlc} for the λ-calculus: read, encode. */
public final class LambdaFrontEnd implements FrontEnd {
  public static final Option<Encoding> ENCODING =
      Option.of("--encoding", Encoding.AUTO).orElse("the other languages have --strategy");
  public static final Option<Boolean> ETA = Option.flag("--eta");

  @Override
  public void check(Options options) {
    if (options.get(Option.WEAK_HEAD) && !options.get(ENCODING).canStopAtWeakHead()) {
      throw new UsageException("--whnf needs --encoding need or auto: the others always go on");
    } else if (options.get(Option.EMIT) != Stage.INET) {
      throw new UsageException("lam has no stage to emit but inet");
    }
  }

  @Override
  public boolean takes(Option<?> option) {
    return List.of(ENCODING, ETA, Option.WEAK_HEAD, Option.LETTERS).contains(option);
  }

  @Override
  public String translate(Source source, Options options, Consumer<Diagnostic> warnings) {
    LambdaProgram program =
        new LambdaReader(!options.get(Option.NO_PRELUDE), options.get(Option.LINES)).read(source);
    program.warnings().forEach(warnings);
    Goal goal = new Goal(options.get(Option.WEAK_HEAD), options.get(ETA));
    return InetWriter.write(options.get(ENCODING).encode(program, goal));
  }
}
