package inetc.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.util.concurrent.CancellationException;

/** Runs a generated program from the command line. All text is UTF-8, whatever the locale. */
final class Command {
  private static final int DONE = 0;
  private static final int WRONG_USAGE = 2;
  private static final int LIMIT_REACHED = 3;
  private static final int FAILED = 4;

  private final Program program;
  private final Writer out;
  private final PrintStream err;

  Command(Program program, OutputStream out, OutputStream err) {
    this.program = program;
    this.out = new OutputStreamWriter(out, UTF_8);
    this.err = new PrintStream(err, true, UTF_8);
  }

  int run(String[] args) {
    CommandOptions options;
    try {
      options = CommandOptions.parse(args);
    } catch (IllegalArgumentException e) {
      return report(WRONG_USAGE, e.getMessage() + "; see --help");
    }
    try {
      if (options.help()) {
        out.write("Usage: " + program.getClass().getName() + " [OPTION...]\n");
        out.append(CommandOptions.HELP).flush();
        return DONE;
      }
      return evaluate(options);
    } catch (IOException e) {
      return report(FAILED, "cannot write to standard output: " + e.getMessage());
    }
  }

  private int evaluate(CommandOptions options) throws IOException {
    Evaluation evaluation = new Evaluation(program, options.limits(), options.stats(), err);
    try {
      for (String line = evaluation.next(); line != null; line = evaluation.next()) {
        writeLine(line);
      }
      return DONE;
    } catch (LimitException | CancellationException e) {
      return report(LIMIT_REACHED, e.getMessage());
    } catch (ReductionException e) {
      return report(FAILED, e.getMessage());
    } finally {
      if (options.stats()) {
        err.print(evaluation.statistics());
        err.flush();
      }
    }
  }

  /** Writes in slices, because a writer copies what it is given and a result may fill the heap. */
  private void writeLine(String line) throws IOException {
    int slice = 1 << 16;
    for (int done = 0; done < line.length(); done += slice) {
      out.write(line, done, Math.min(slice, line.length() - done));
    }
    out.append('\n').flush();
  }

  private int report(int status, @Nullable String message) {
    err.print("error: " + message + "\n");
    err.flush();
    return status;
  }
}
