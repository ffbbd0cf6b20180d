package inetc.generated.harness;

import java.lang.reflect.Constructor;
import java.util.function.Supplier;

/** Java that is compiled together with a generated class {@code Net}, as a user's would be. */
public final class Caller {
  private Caller() {}

  /** Runs the body of a method that returns an object. */
  public static Object run(String system, String body) {
    String java =
        Pipeline.inc(system)
                .text()
                .replaceFirst("import ", "import java.util.*;\nimport inetc.runtime.*;\nimport ")
            + "final class Caller implements java.util.function.Supplier<Object> {"
            + " public Object get() {"
            + body
            + "} }";
    try {
      Constructor<?> caller =
          Compiled.of(java)
              .program()
              .getClass()
              .getClassLoader()
              .loadClass("Caller")
              .getDeclaredConstructor();
      caller.setAccessible(true);
      return ((Supplier<?>) caller.newInstance()).get();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
