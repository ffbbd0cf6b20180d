package inetc.lambda.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import inetc.cli.CommandException;
import inetc.cli.Streams;
import inetc.source.RejectedException;
import java.io.Console;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** The terminal of {@code lambda}: editing, history, completion and Ctrl-C. */
final class Prompt {
  private static final String DELIMITERS = "\\λ.,;=()";

  private final Dialogue dialogue;
  private final Streams streams;

  Prompt(Session session, Streams streams) {
    this.dialogue = new Dialogue(session, streams);
    this.streams = streams;
  }

  /** Whether standard input and output are both a terminal. */
  @SuppressWarnings("SystemConsoleNull")
  static boolean isTerminal() {
    Console console = System.console();
    try {
      // From Java 22 on there may be a console without one.
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException before22) {
      return true;
    }
  }

  void run() {
    Thread warming = new Thread(LambdaRehearsal::warm, "warming");
    warming.setDaemon(true);
    warming.start();
    try (Terminal terminal = TerminalBuilder.builder().encoding(UTF_8).build()) {
      terminal.handle(Terminal.Signal.INT, new Interruption(Thread.currentThread()));
      LineReader lines = reader(terminal);
      new Outlet(streams.out()).print("Type a term, or name = term. :help lists the commands.\n");
      while (step(lines)) {
        // Ctrl-C may have come just as the term ended.
        Thread.interrupted();
      }
    } catch (IOException e) {
      throw CommandException.cannot("use the terminal", e);
    }
  }

  private record Interruption(Thread evaluating) implements Terminal.SignalHandler {
    @Override
    public void handle(Terminal.Signal signal) {
      evaluating.interrupt();
    }
  }

  /** Returns whether to go on. */
  private boolean step(LineReader lines) {
    try {
      return dialogue.answer(lines.readLine("λ> "));
    } catch (EndOfFileException e) {
      return false;
    } catch (UserInterruptException e) {
      return true;
    } catch (RejectedException e) {
      streams.report(String.valueOf(e.getMessage()));
    } catch (CommandException e) {
      streams.report("error: " + e.getMessage() + "\n");
    } catch (OutOfMemoryError e) {
      streams.report("error: out of memory; JAVA_OPTS=-Xmx sets the limit\n");
    } catch (RuntimeException e) {
      if (!Thread.interrupted()) {
        throw e;
      }
      streams.report("\ninterrupted\n");
    }
    return true;
  }

  private LineReader reader(Terminal terminal) {
    String home =
        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
    return LineReaderBuilder.builder()
        .terminal(terminal)
        .appName("lambda")
        .parser(parser())
        .completer(this::complete)
        .variable(LineReader.HISTORY_FILE, Path.of(home, ".lambda_history"))
        .variable(LineReader.SECONDARY_PROMPT_PATTERN, " | ")
        .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
        .option(LineReader.Option.INSERT_TAB, false)
        .option(LineReader.Option.HISTORY_IGNORE_SPACE, false)
        .build();
  }

  /** A backslash or a prime is no quotation, and an open parenthesis continues the line. */
  private static DefaultParser parser() {
    DefaultParser parser =
        new DefaultParser() {
          @Override
          public boolean isDelimiterChar(CharSequence line, int at) {
            return Character.isWhitespace(line.charAt(at))
                || (line.charAt(0) != ':' && (DELIMITERS + ":").indexOf(line.charAt(at)) >= 0);
          }

          @Override
          public ParsedLine parse(String line, int cursor, ParseContext context) {
            String code = line.replaceAll("(#|--).*|\\{[^}]*\\}", "");
            if (context == ParseContext.ACCEPT_LINE
                && !line.startsWith(":")
                && code.replace(")", "").length() > code.replace("(", "").length()) {
              throw new EOFError(-1, -1, "a parenthesis is open");
            }
            return super.parse(line, cursor, context);
          }
        };
    return parser.escapeChars(new char[0]).quoteChars(new char[0]);
  }

  private void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    if (line.wordIndex() > 0 && line.line().startsWith(":load")) {
      new Completers.FileNameCompleter().complete(reader, line, candidates);
    } else {
      dialogue
          .completions(line.line(), line.wordIndex())
          .forEach(word -> candidates.add(new Candidate(word)));
    }
  }
}
