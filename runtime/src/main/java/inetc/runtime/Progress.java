package inetc.runtime;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Watches a command that runs on the standard streams. It shows a line on the terminal during a
 * long run, and prints the statistics so far if the JVM is told to stop.
 */
final class Progress implements Runnable {
  private static final int QUIET_MILLIS = 2000;
  private static final int REFRESH_MILLIS = 250;
  private static final String ERASE_LINE = "\r\033[K";

  private final Evaluation evaluation;
  private final PrintStream err;
  private final Thread ticker = new Thread(this, "inetc-progress");
  private final Thread hook = new Thread(this, "inetc-interrupted");
  private boolean shown;
  private boolean stopped;

  Progress(Evaluation evaluation, PrintStream err) {
    this.evaluation = evaluation;
    this.err = err;
  }

  void start() {
    ticker.setDaemon(true);
    ticker.start();
    Runtime.getRuntime().addShutdownHook(hook);
  }

  @Override
  public void run() {
    if (Thread.currentThread() == hook) {
      erase(true);
      err.print(evaluation.statistics());
      err.flush();
      return;
    }
    try {
      Thread.sleep(QUIET_MILLIS);
      for (boolean terminal = isTerminal(); terminal && show(); ) {
        Thread.sleep(REFRESH_MILLIS);
      }
    } catch (InterruptedException | OutOfMemoryError ended) {
      erase(false);
    }
  }

  /** A console needs standard input too, which in a pipe is no terminal. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    try {
      String device = Path.of("/proc/self/fd/2").toRealPath().toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException noProc) {
      return !Path.of("/proc/self").toFile().exists() && System.console() != null;
    }
  }

  private synchronized boolean show() {
    Meter meter = evaluation.meter.current();
    if (!stopped && evaluation.isRunning()) {
      err.print(
          String.format(
              Locale.ROOT,
              "%s%,d interactions, %.0f s",
              ERASE_LINE,
              meter.interactions(),
              meter.nanos() / 1e9));
      err.flush();
      shown = true;
    }
    return !stopped;
  }

  /** Makes room for other output. */
  synchronized void erase(boolean forGood) {
    stopped |= forGood;
    if (shown) {
      err.print(ERASE_LINE);
      err.flush();
    }
    shown = false;
  }

  void stop() {
    erase(true);
    ticker.interrupt();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyShuttingDown) {
      // The hook has the last word.
    }
  }
}
