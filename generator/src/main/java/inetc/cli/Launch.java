package inetc.cli;

import static inetc.cli.CommandException.FAILED;
import static inetc.cli.CommandException.LIMIT_REACHED;
import static inetc.cli.CommandException.REJECTED;
import static inetc.cli.CommandException.WRONG_USAGE;

import inetc.frontend.UsageException;
import inetc.source.RejectedException;
import java.util.Objects;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;

/** Parses a command line, runs the command, and turns whatever goes wrong into an exit status. */
public final class Launch {
  /** Answers {@code --version} from the jar's manifest. */
  public static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Launch.class.getPackage().getImplementationVersion();
      return new String[] {
        "${COMMAND-NAME} (inetc) " + Objects.requireNonNullElse(version, "unpackaged")
      };
    }
  }

  private Launch() {}

  /** {@code command} carries picocli's annotations. */
  public static int run(IntSupplier command, String[] args, Streams streams) {
    Documents documents = new Documents();
    CommandLine line =
        new CommandLine(command)
            .addMixin("documents", documents)
            .setExpandAtFiles(false)
            .setAllowOptionsAsOptionParameters(true)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setOut(Streams.writer(streams.out()));
    String prefix = line.getCommandName() + ": error: ";
    String advice = "\nTry '" + line.getCommandName() + " --help'.\n";
    try {
      if (CommandLine.printHelpIfRequested(line.parseArgs(args))) {
        return 0;
      }
      String document = documents.of(line);
      if (document.isEmpty()) {
        return command.getAsInt();
      }
      new Output(null).write(document, streams);
      return 0;
    } catch (ParameterException | UsageException e) {
      streams.report(prefix + e.getMessage() + advice);
      return WRONG_USAGE;
    } catch (RejectedException e) {
      streams.report(String.valueOf(e.getMessage()));
      return REJECTED;
    } catch (CommandException e) {
      streams.report(prefix + e.getMessage() + (e.status() == WRONG_USAGE ? advice : "\n"));
      return e.status();
    } catch (RuntimeException | VirtualMachineError e) {
      if (Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
          .anyMatch(OutOfMemoryError.class::isInstance)) {
        streams.report(prefix + "out of memory; JAVA_OPTS=-Xmx sets the limit\n");
        return LIMIT_REACHED;
      }
      streams.report(prefix + "this is a fault in inetc, not in the input: " + e + "\n");
      return FAILED;
    }
  }
}
