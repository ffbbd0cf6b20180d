package inetc.lambda.cli;

import inetc.cli.IncCommand;
import inetc.cli.MlcCommand;
import inetc.cli.Streams;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ToIntBiFunction;

/** Writes the man pages and completion scripts into a folder, for the archive. */
public final class DocumentFiles {
  private DocumentFiles() {}

  public static void main(String[] args) throws IOException {
    Path manuals = Files.createDirectories(Path.of(args[0], "man", "man1"));
    Path scripts = Files.createDirectories(Path.of(args[0], "bash-completion", "completions"));
    write(MlcCommand::run, "--man", manuals.resolve("mlc.1"));
    write(IncCommand::run, "--man", manuals.resolve("inc.1"));
    write(LambdaCommand::run, "--man", manuals.resolve("lambda.1"));
    write(LambdaCommand::run, "--completion", scripts.resolve("lambda"));
    write(MlcCommand::run, "--completion", scripts.resolve("mlc"));
    write(IncCommand::run, "--completion", scripts.resolve("inc"));
  }

  private static void write(ToIntBiFunction<String[], Streams> command, String option, Path file)
      throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      if (command.applyAsInt(
              new String[] {option}, new Streams(InputStream.nullInputStream(), out, System.err))
          != 0) {
        throw new IOException("cannot write " + file);
      }
    }
  }
}
