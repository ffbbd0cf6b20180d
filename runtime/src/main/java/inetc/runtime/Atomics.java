package inetc.runtime;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** The steps by which threads race for a wire or an Amb. A run on one thread never loads this. */
final class Atomics {
  private static final VarHandle TARGET;
  private static final VarHandle TAG;

  static {
    try {
      TARGET = MethodHandles.lookup().findVarHandle(Wire.class, "target", Port.class);
      TAG = MethodHandles.lookup().findVarHandle(Port.class, "tag", int.class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private Atomics() {}

  /** Leaves a port in a wire, unless the other end came first. */
  static boolean point(Wire wire, Port target) {
    return TARGET.compareAndSet(wire, (Port) null, target);
  }

  /** Turns an Amb into a wire, unless another thread has it. */
  static boolean claim(Port amb) {
    int tag = amb.tag;
    return tag > Wire.TAG && TAG.compareAndSet(amb, tag, Wire.TAG);
  }

  static boolean retag(Port port, int from, int to) {
    return TAG.compareAndSet(port, from, to);
  }

  /** Both or neither. A wire cannot be turned back, so the first is only marked meanwhile. */
  static boolean claim(Port first, Port second) {
    int tag = first.tag;
    if (tag <= Wire.TAG || !TAG.compareAndSet(first, tag, AmbAgent.BUSY)) {
      return false;
    }
    boolean both = claim(second);
    TAG.setVolatile(first, both ? Wire.TAG : tag);
    return both;
  }
}
