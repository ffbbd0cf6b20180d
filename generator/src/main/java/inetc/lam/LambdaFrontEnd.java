package inetc.lam;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import inetc.frontend.FrontEnd;
import inetc.frontend.Option;
import inetc.frontend.Options;
import inetc.frontend.Stage;
import inetc.frontend.UsageException;
import inetc.lam.encoding.Encoding;
import inetc.lam.encoding.Goal;
import inetc.lam.encoding.ResultDisplay;
import inetc.lam.encoding.Streaming;
import inetc.lam.options.Display;
import inetc.lam.options.Io;
import inetc.lam.options.Notation;
import inetc.lam.options.Storage;
import inetc.lam.syntax.BinaryReader;
import inetc.lam.syntax.LambdaProgram;
import inetc.lam.syntax.LambdaReader;
import inetc.lam.syntax.Nameless;
import inetc.notation.inet.InetWriter;
import inetc.source.Diagnostic;
import inetc.source.Source;
import inetc.system.InteractionSystem;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The stages of {@code mlc} for the λ-calculus: read, encode. */
public final class LambdaFrontEnd implements FrontEnd {
  public static final Option<Encoding> ENCODING =
      Option.of("--encoding", Encoding.AUTO).orElse("the other languages have --strategy");
  public static final Option<Boolean> ETA = Option.flag("--eta");

  // These mean nothing unless they are set.
  public static final Option<Notation> NOTATION = Option.of("--notation", Notation.TEXTBOOK);
  public static final Option<Display> PRINT = Option.of("--print", Display.TEXTBOOK);
  public static final Option<Io> IO = Option.of("--io", Io.BYTES);

  /** Writes the program as it is. Each byte of BLC8 is given as the character with its number. */
  public static final Option<Storage> CONVERT = Option.of("--emit blc", Storage.BLC);

  private final Storage storage;

  public LambdaFrontEnd(Storage storage) {
    this.storage = storage;
  }

  @Override
  public void check(Options options) {
    if (options.get(Option.WEAK_HEAD) && !options.get(ENCODING).canStopAtWeakHead()) {
      throw new UsageException("--whnf needs --encoding need or auto: the others always go on");
    } else if (options.get(Option.EMIT) != Stage.INET) {
      throw new UsageException("lam has no stage to emit but inet, blc and blc8");
    } else if (options.has(Option.LINES) && storage != Storage.LAM) {
      throw new UsageException("--lines is for text: a file of binary λ-calculus is one term");
    } else if (options.has(Option.LINES) && options.get(CONVERT) == Storage.BLC8) {
      throw new UsageException("--emit blc8 writes one term, so it cannot go with --lines");
    } else if (options.has(IO)) {
      if (!List.of(Encoding.AUTO, Encoding.NEED).contains(options.get(ENCODING))) {
        throw new UsageException("--io evaluates by need, so it takes no other encoding");
      }
      for (Option<?> option : List.of(Option.LINES, Option.WEAK_HEAD, ETA, PRINT)) {
        if (options.has(option)) {
          throw new UsageException("--io writes a stream, so it cannot go with " + option.flag());
        }
      }
    }
  }

  @Override
  public boolean takes(Option<?> option) {
    return List.of(ENCODING, ETA, Option.WEAK_HEAD, PRINT, IO, CONVERT).contains(option)
        || (storage == Storage.LAM && List.of(NOTATION, Option.LETTERS).contains(option));
  }

  @Override
  public Source read(String name, InputStream in) throws IOException {
    return storage == Storage.BLC8 ? BinaryReader.unpack(name, in) : Source.read(name, in);
  }

  @Override
  public String translate(Source source, Options options, Consumer<Diagnostic> warnings) {
    LambdaProgram program =
        storage == Storage.LAM
            ? new LambdaReader(
                    !options.get(Option.NO_PRELUDE),
                    options.get(Option.LINES),
                    options.ifSet(NOTATION),
                    options.get(Option.LETTERS))
                .read(source)
            : BinaryReader.read(source, storage == Storage.BLC8, options.ifSet(IO));
    program.warnings().forEach(warnings);
    return options.has(CONVERT)
        ? binary(program, options.get(CONVERT) == Storage.BLC8)
        : InetWriter.write(encode(program, options));
  }

  /** The system that prints the program's results as the options ask. */
  public static InteractionSystem encode(LambdaProgram program, Options options) {
    if (options.has(IO)) {
      return Streaming.encode(program, options.get(IO));
    }
    Display display = options.has(PRINT) ? options.get(PRINT) : program.notation().display();
    boolean colons =
        display == Display.MLC || (display == Display.NAMES && program.notation() == Notation.MLC);
    Goal goal = new Goal(options.get(Option.WEAK_HEAD), options.get(ETA));
    InteractionSystem system =
        options.get(ENCODING).encode(program.in(colons ? Notation.MLC : Notation.TEXTBOOK), goal);
    return ResultDisplay.add(system, display, () -> program.names().byCode(goal.eta()));
  }

  private static String binary(LambdaProgram program, boolean packed) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < program.terms().size(); i++) {
      Nameless term = Nameless.of(program.terms().get(i));
      Optional<String> free = term.freeName();
      if (free.isPresent()) {
        throw program
            .places()
            .get(i)
            .reject("'" + free.get() + "' is free, which BLC cannot write");
      }
      text.append(packed ? new String(term.bytes(), ISO_8859_1) : term.bits());
      // A universal machine would take a line break for the program's first input.
      text.append(program.terms().size() > 1 ? "\n" : "");
    }
    return text.toString();
  }
}
