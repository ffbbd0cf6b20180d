package inetc.lambda.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import inetc.cli.CommandException;
import inetc.cli.Streams;
import inetc.lam.syntax.LambdaProgram;
import inetc.lambda.reduction.Reducer;
import inetc.pipeline.SourceLanguage;
import inetc.source.RejectedException;
import inetc.source.Source;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.function.Consumer;

/** {@code --batch}: each line is answered before the next is read, and a bad one ends nothing. */
final class Batch {
  private final Streams streams;
  private final ByteArrayOutputStream messages = new ByteArrayOutputStream();
  private final Session session;

  Batch(Settings settings, Reducer.Watch watch, Streams streams) {
    this.streams = streams;
    this.session = new Session(settings, watch, new Streams(streams.in(), streams.out(), messages));
  }

  /** Returns the status of the first line that went wrong. */
  int run(SourceLanguage language, Consumer<Session> preparation) {
    preparation.accept(session);
    report(1);
    BufferedReader lines = new BufferedReader(new InputStreamReader(streams.in(), UTF_8));
    int status = 0;
    try {
      String line = lines.readLine();
      for (int number = 1; line != null; number++, line = lines.readLine()) {
        int outcome = line.isBlank() ? 0 : answer(line, number, language);
        status = status == 0 ? outcome : status;
      }
    } catch (IOException e) {
      throw CommandException.cannot("read standard input", e);
    }
    return status;
  }

  private int answer(String line, int number, SourceLanguage language) {
    try {
      LambdaProgram program = session.readMore(new Source(Source.STANDARD_INPUT, line), language);
      if (!program.terms().isEmpty()) {
        String result = session.evaluate(program, program.terms().get(0));
        report(number);
        new Outlet(streams.out()).print(result + "\n");
      }
      return 0;
    } catch (RejectedException e) {
      messages.writeBytes(String.valueOf(e.getMessage()).getBytes(UTF_8));
      return CommandException.REJECTED;
    } catch (CommandException e) {
      String message = "lambda: error: line " + number + ": " + e.getMessage() + "\n";
      messages.writeBytes(message.getBytes(UTF_8));
      return e.status();
    } finally {
      report(number);
    }
  }

  /** Each line is a source of its own, so its messages need its number. */
  private void report(int number) {
    if (messages.size() > 0) {
      streams.report(
          messages
              .toString(UTF_8)
              .replaceAll("(?m)^<stdin>:1:", "<stdin>:" + number + ":")
              .replaceAll("(?m)^warning: ", "warning: line " + number + ": "));
      messages.reset();
    }
  }
}
