package inetc.runtime;

/**
 * A thread with a large stack. A caller's own stack may be small, so a machine uses little of it.
 * If that makes it put off many calls, it goes on in such a thread while the caller waits. A
 * command starts on one.
 */
final class Reducer extends Thread {
  /** How much of its stack a reduction may use. */
  static final int STACK_BYTES = 8 << 20;

  private @Nullable Machine machine;
  private @Nullable Command command;
  private String[] arguments = {};
  private int status;
  private @Nullable Throwable failure;

  Reducer(@Nullable Runnable work) {
    super(null, work, "inetc-reducer", 4L * STACK_BYTES);
    setDaemon(true);
  }

  /** Has the machine drain its work stack on a new thread, and throws what that throws. */
  static void drain(Machine machine) {
    Reducer thread = new Reducer(null);
    thread.machine = machine;
    thread.start();
    thread.finish();
    rethrow(thread.failure);
  }

  /** Runs a command on a new thread, and returns its exit status. */
  static int execute(Command command, String[] arguments) {
    Reducer thread = new Reducer(null);
    thread.command = command;
    thread.arguments = arguments;
    thread.start();
    try {
      thread.join();
    } catch (InterruptedException e) {
      thread.interrupt();
      thread.finish();
      currentThread().interrupt();
    }
    rethrow(thread.failure);
    return thread.status;
  }

  static void rethrow(@Nullable Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    } else if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  @Override
  public void run() {
    try {
      if (command != null) {
        status = command.run(arguments);
      } else if (machine != null) {
        machine.work();
      } else {
        super.run();
      }
    } catch (RuntimeException | Error e) {
      failure = e;
    } finally {
      machine = null;
    }
  }

  /** Waits for its end. An interrupted caller stays so, which ends the work within a batch. */
  @SuppressWarnings("ThreadPriorityCheck")
  void finish() {
    try {
      join();
    } catch (InterruptedException e) {
      currentThread().interrupt();
      while (isAlive()) {
        Thread.yield();
      }
    }
  }
}
