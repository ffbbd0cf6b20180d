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

  /** This and the four below fail with the {@code place} in the source. */
  public static long add(long a, long b, String place) {
    try {
      return Math.addExact(a, b);
    } catch (ArithmeticException e) {
      throw overflow(place);
    }
  }

  public static long subtract(long a, long b, String place) {
    try {
      return Math.subtractExact(a, b);
    } catch (ArithmeticException e) {
      throw overflow(place);
    }
  }

  public static long multiply(long a, long b, String place) {
    try {
      return Math.multiplyExact(a, b);
    } catch (ArithmeticException e) {
      throw overflow(place);
    }
  }

  public static long divide(long dividend, long divisor, String place) {
    return divisor == -1 ? subtract(0, dividend, place) : dividend / nonZero(divisor, place);
  }

  public static long remainder(long dividend, long divisor, String place) {
    return dividend % nonZero(divisor, place);
  }

  private static long nonZero(long divisor, String place) {
    if (divisor == 0) {
      throw new ReductionException(place.concat(": division by zero"));
    }
    return divisor;
  }

  private static ReductionException overflow(String place) {
    return new ReductionException(place.concat(": integer overflow"));
  }

  /** NaN unless the text is a number. */
  public static double toFloat(CharSequence text) {
    try {
      return Double.parseDouble(text.toString());
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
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
