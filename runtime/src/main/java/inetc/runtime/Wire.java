package inetc.runtime;

/**
 * A wire whose two ends were both unknown when it was made. It is referred to twice: the first end
 * to be connected leaves its port here, and the second picks it up.
 */
public class Wire extends Port {
  public static final int TAG = 0;

  @Nullable Port target;

  public Wire() {
    super(TAG);
  }

  Wire(int tag) {
    super(tag);
  }
}
