package inetc.lambda.cli;

import inetc.cli.CommandException;
import inetc.lam.encoding.Encoding;
import inetc.lam.options.Display;
import inetc.lam.options.Notation;
import inetc.lam.syntax.LambdaReader;
import inetc.runtime.Limits;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that the prompt can change. */
final class Settings {
  @Option(
      names = {"-a", "--algo", "--encoding"},
      paramLabel = "NAME",
      description = {
        "Always right: auto (the default, a race), need, closed, optimal and standard.",
        "abstract warns where it may be wrong, and mlc loops on some terms."
      })
  Encoding encoding = Encoding.AUTO;

  @Option(
      names = {"-l", "--limit"},
      paramLabel = "N",
      description = "Stop a term after N interactions; 0 is no limit.")
  double limit;

  @Option(names = "--timeout", paramLabel = "SECONDS", description = "Stop a term after so long.")
  double timeout;

  @Option(
      names = {"-p", "--perf"},
      description = "Print 'interactions(beta steps), N ms' on standard error.")
  boolean performance;

  @Option(names = "--beta", description = "Do not eta-reduce the result.")
  boolean beta;

  @Option(
      names = "--print",
      paramLabel = "NAME",
      description =
          "mlc, textbook, de-bruijn, blc, or names for numerals and defined names. Default: as the input, and names at the prompt.")
  @Nullable Display display;

  @Option(
      names = "--notation",
      paramLabel = "NAME",
      description = "mlc, textbook, tromp or de-bruijn. Default: by the text.")
  @Nullable Notation notation;

  @Option(names = "--letters", description = "A variable is one letter with any digits or primes.")
  boolean letters;

  @Option(names = "--no-prelude", description = "Predefine no names.")
  boolean noPrelude;

  LambdaReader reader(boolean lines) {
    return new LambdaReader(!noPrelude, lines, notation, letters);
  }

  Limits limits() {
    if (!(limit >= 0 && timeout >= 0)) {
      throw CommandException.usage("a limit or a timeout is a number from 0 up");
    }
    Limits limits = limit == 0 ? Limits.none() : Limits.none().withInteractions((long) limit);
    return timeout == 0 ? limits : limits.withTimeout(Duration.ofNanos((long) (timeout * 1e9)));
  }
}
