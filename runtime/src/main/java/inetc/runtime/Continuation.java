package inetc.runtime;

/** A call of generated code that had to be put off, with its arguments. */
public interface Continuation {
  /** Makes the call, and returns its result. */
  Port resume(Machine m);

  /** What it holds, for a limit on memory. */
  Object[] arguments();
}
