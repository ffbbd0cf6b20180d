package inetc.benchmarks;

import inetc.runtime.Program;

/**
 * One measurement, in a JVM of its own: prints the seconds that an evaluation takes, and then its
 * result. Class loading and JIT warm-up are included.
 */
public final class TimedRun {
  private TimedRun() {}

  /** The argument is a generated class. */
  public static void main(String[] args) throws ReflectiveOperationException {
    Program program =
        Class.forName(args[0]).asSubclass(Program.class).getConstructor().newInstance();
    long start = System.nanoTime();
    String result = program.evaluate().get(0);
    System.out.println((System.nanoTime() - start) / 1e9 + "\n" + result);
  }
}
