package inetc.generated.harness;

import inetc.runtime.Exports;
import inetc.runtime.Machine;
import inetc.runtime.Port;
import inetc.runtime.Program;
import inetc.runtime.Signature;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.stream.Stream;

/** One net of a compiled system, which takes the place of every other, in calls and races too. */
public final class OneRun extends Program {
  private static final Method DESCRIBE = method("describe");
  private static final Method DESCRIBE_EXPORTS = method("describeExports");
  private static final Method MAKE = method("make");
  private static final Method START = method("start");
  private static final Method INTERACT = method("interact");

  private final Program whole;
  private final int run;

  private OneRun(Program whole, int run) {
    super(INTERFACE_VERSION);
    this.whole = whole;
    this.run = run;
  }

  public static Compiled of(Compiled compiled, int run) {
    return new Compiled(compiled.java(), compiled.folder(), new OneRun(compiled.program(), run));
  }

  private static Method method(String name) {
    Method method =
        Stream.of(Program.class.getDeclaredMethods())
            .filter(m -> m.getName().equals(name))
            .findAny()
            .orElseThrow();
    method.setAccessible(true);
    return method;
  }

  @Override
  protected void describe(Signature signature) {
    call(DESCRIBE, signature);
    signature.runs(1);
  }

  @Override
  protected void describeExports(Exports exports) {
    call(DESCRIBE_EXPORTS, exports);
  }

  @Override
  protected Port make(int tag, Object[] fields) {
    return (Port) call(MAKE, tag, fields);
  }

  @Override
  protected Port start(Machine m, int only) {
    return (Port) call(START, m, run);
  }

  @Override
  protected void interact(Machine m, int depth, Port a, Port b) {
    call(INTERACT, m, depth, a, b);
  }

  private Object call(Method method, Object... arguments) {
    try {
      return method.invoke(whole, arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
    } catch (IllegalAccessException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
