package inetc.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Ends a command for a reason that has no place in a source. */
public final class CommandException extends RuntimeException {
  public static final int REJECTED = 1;
  public static final int WRONG_USAGE = 2;
  public static final int LIMIT_REACHED = 3;
  public static final int FAILED = 4;

  private static final long serialVersionUID = 1;

  private final int status;

  public CommandException(int status, String message) {
    super(message);
    this.status = status;
  }

  public static CommandException usage(String message) {
    return new CommandException(WRONG_USAGE, message);
  }

  /** {@code action} is what could not be done, such as "read a.lam". */
  public static CommandException cannot(String action, IOException cause) {
    String reason = cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (cause instanceof FileSystemException detailed && detailed.getReason() != null) {
      reason = detailed.getReason();
    }
    return new CommandException(REJECTED, "cannot " + action + ": " + reason);
  }

  public int status() {
    return status;
  }
}
