package inetc.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;

/** Runs a generated program from the command line. All text is UTF-8, whatever the locale. */
final class Command {
  private static final int DONE = 0;
  private static final int REJECTED = 1;
  private static final int WRONG_USAGE = 2;
  private static final int LIMIT_REACHED = 3;
  private static final int FAILED = 4;

  private final Program program;
  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final ByteStreams streams;
  private final boolean watched;
  private @Nullable Progress progress;

  /** {@code watched} if these are the streams of the process. */
  Command(Program program, InputStream in, OutputStream out, OutputStream err, boolean watched) {
    this.program = program;
    this.in = in;
    this.out = out;
    this.err = new PrintStream(err, true, UTF_8);
    this.streams = new ByteStreams(in, out);
    this.watched = watched;
  }

  int run(String[] args) {
    try {
      CommandOptions options = CommandOptions.parse(args);
      if (options.help()) {
        String usage = "Usage: " + program.getClass().getName() + " [OPTION...] [ARG...]\n";
        write(usage, CommandOptions.HELP);
        return DONE;
      }
      return evaluate(options);
    } catch (IllegalArgumentException e) {
      return report(WRONG_USAGE, e.getMessage() + "; see --help");
    } catch (IOException | UncheckedIOException e) {
      // Whoever closed the pipe has all that they want.
      return String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")
          ? DONE
          : report(FAILED, "cannot write to standard output: " + e.getMessage());
    }
  }

  private int evaluate(CommandOptions options) throws IOException {
    MainTerm main =
        options.callsMainTerm()
            ? new MainTerm(
                program,
                options.text()
                    ? "--text"
                    : options.batch() ? "--batch" : options.arguments().get(0))
            : null;
    Signature signature = new Signature(program);
    Evaluation evaluation =
        new Evaluation(
            program, signature, options.limits(), options.stats() || signature.traced, err);
    if (signature.traced) {
      evaluation.attach(new Trace(err));
    } else if (watched) {
      progress = new Progress(evaluation, err);
      progress.start();
    }
    streams.progress = progress;
    evaluation.streams = streams;
    try {
      if (main != null && options.text()) {
        return filter(main, evaluation);
      } else if (main == null && signature.actions().isEmpty()) {
        advise("without a run", signature);
      }
      if (main != null && options.batch()) {
        return batch(main, evaluation);
      }
      return attempt(evaluation, main, options.arguments(), 0);
    } finally {
      if (progress != null) {
        progress.stop();
      }
      if (options.stats()) {
        err.print(evaluation.statistics());
        err.flush();
      }
      streams.flush();
    }
  }

  private int filter(MainTerm main, Evaluation evaluation) throws IOException {
    if (!main.isFilter()) {
      return report(WRONG_USAGE, "--text needs a main term of type String -> String");
    }
    try {
      String text;
      try {
        byte[] input = in.readAllBytes();
        text = new String(input, UTF_8);
        if (text.indexOf('\uFFFD') >= 0) {
          UTF_8.newDecoder().decode(ByteBuffer.wrap(input));
        }
      } catch (IOException e) {
        return report(REJECTED, "cannot read standard input as UTF-8");
      }
      String output = main.filter(text, evaluation);
      makeRoom();
      write(output, "");
      return DONE;
    } catch (OutOfMemoryError e) {
      return report(LIMIT_REACHED, LimitException.outOfMemory().getMessage());
    } catch (LimitException | CancellationException e) {
      return report(LIMIT_REACHED, e.getMessage());
    } catch (ReductionException e) {
      return report(FAILED, e.getMessage());
    }
  }

  /** Says what the system has for an occasion: the text of its format for any in that style. */
  private void advise(String occasion, Signature signature) {
    List<Piece> advice = signature.formatOf(Signature.ANY, occasion, 0);
    if (advice != null && !advice.isEmpty()) {
      err.append("note: ").append(advice.get(0).text).append('\n').flush();
    }
  }

  /** Returns the status of the first line that went wrong. */
  private int batch(MainTerm main, Evaluation evaluation) throws IOException {
    BufferedReader lines = new BufferedReader(new InputStreamReader(in, UTF_8));
    int status = DONE;
    for (int number = 1; !Thread.currentThread().isInterrupted(); number++) {
      String line;
      try {
        line = lines.readLine();
      } catch (IOException | OutOfMemoryError e) {
        return report(REJECTED, "cannot read line " + number + ": " + e.getMessage());
      }
      if (line == null) {
        return status;
      }
      evaluation.meter.renew();
      int outcome = attempt(evaluation, main, List.of(line.replace("\uFEFF", "")), number);
      status = status == DONE ? outcome : status;
    }
    return LIMIT_REACHED;
  }

  /** {@code line} is the number of the batch line that is the only text, or else 0. */
  private int attempt(Evaluation evaluation, @Nullable MainTerm main, List<String> texts, int line)
      throws IOException {
    String place = line == 0 ? "" : "line " + line + ": ";
    try {
      if (main != null && (line == 0 || !texts.get(0).isBlank())) {
        writeLine(main.apply(texts, line > 0, evaluation));
        return DONE;
      }
      evaluation.rewind();
      for (String result = evaluation.next(); result != null; result = evaluation.next()) {
        writeLine(result);
      }
      return DONE;
    } catch (IllegalArgumentException e) {
      return report(line == 0 ? WRONG_USAGE : REJECTED, place + e.getMessage());
    } catch (LimitException | CancellationException e) {
      report(LIMIT_REACHED, place + e.getMessage());
      advise("at a limit", evaluation.signature);
      return LIMIT_REACHED;
    } catch (ReductionException e) {
      return report(FAILED, place + e.getMessage());
    }
  }

  private void writeLine(String line) throws IOException {
    makeRoom();
    streams.flush();
    if (!streams.ended) {
      write(line, "\n");
    }
  }

  /** Encodes a slice at a time, because a result may fill the heap. */
  private void write(String text, String end) throws IOException {
    int done = 0;
    while (text.length() - done > 1 << 16) {
      int next = done + (1 << 16);
      next -= Character.isLowSurrogate(text.charAt(next)) ? 1 : 0;
      out.write(text.substring(done, next).getBytes(UTF_8));
      done = next;
    }
    out.write(text.substring(done).concat(end).getBytes(UTF_8));
    out.flush();
  }

  private int report(int status, @Nullable String message) {
    makeRoom();
    err.print("error: " + message + "\n");
    err.flush();
    return status;
  }

  private void makeRoom() {
    if (progress != null) {
      progress.erase(false);
    }
  }
}
