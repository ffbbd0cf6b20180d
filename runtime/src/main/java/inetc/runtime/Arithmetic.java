package inetc.runtime;

/** The checked operations on attributes that {@link Math} lacks. */
public final class Arithmetic {
  private Arithmetic() {}

  /** Rounds towards zero. */
  public static long divide(long dividend, long divisor) {
    return divisor == -1 ? Math.negateExact(dividend) : dividend / nonZero(divisor);
  }

  /** Has the sign of the dividend. */
  public static long remainder(long dividend, long divisor) {
    return dividend % nonZero(divisor);
  }

  /** Rounds towards zero. */
  public static long toInt(double value) {
    if (!(value >= -0x1p63 && value < 0x1p63)) {
      throw new ReductionException("integer overflow: " + value + " is not a 64-bit integer");
    }
    return (long) value;
  }

  /** Counts Unicode code points. */
  public static long length(String text) {
    return text.codePointCount(0, text.length());
  }

  private static long nonZero(long divisor) {
    if (divisor == 0) {
      throw new ReductionException("division by zero");
    }
    return divisor;
  }
}
