package inetc.runtime;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;

/** One call from Java of an export whose net converts its own values, and what that net needs. */
public final class Call {
  /** Numbers from here up stand for themselves, as {@code Long}s. */
  private static final long FIRST_LONG = Long.MIN_VALUE / 2;

  /** About what a record or a cell of a list takes, with a boxed number. */
  private static final int BYTES = 40;

  private final Evaluator evaluator;
  private final @Nullable Object[] arguments;

  /** What the other numbers stand for. A function that this call returns shares these. */
  private final List<@Nullable Object> handled;

  private final Map<@Nullable Object, Long> handles;

  /** The first that one of the caller's functions has thrown. */
  volatile @Nullable Throwable thrown;

  Call(Evaluator evaluator, @Nullable Object[] arguments, @Nullable Call earlier) {
    this.handled = earlier == null ? new ArrayList<>() : earlier.handled;
    this.handles = earlier == null ? new HashMap<>() : earlier.handles;
    this.evaluator = evaluator;
    this.arguments = arguments;
  }

  public static Call of(Machine m) {
    return requireNonNull(m.meter.call);
  }

  public @Nullable Object argument(int place) {
    return arguments[place];
  }

  /** Calls the export that stands for a function which this call has returned. */
  public @Nullable Object resume(String export, @Nullable Object... given) {
    return evaluator.call(export, new Call(evaluator, given, this), given);
  }

  /** The value, if it is of the type. */
  public static Object checked(@Nullable Object value, Class<?> type, String expected) {
    if (value == null || !type.isInstance(value)) {
      throw Arguments.refusal(expected, value);
    }
    return value;
  }

  /** The value, if it is a whole number within the bounds. */
  public static long integer(@Nullable Object value, String expected, long least, long greatest) {
    long number =
        value instanceof Integer small
            ? small
            : value instanceof Character code ? code : (Long) checked(value, Long.class, expected);
    if (number < least || number > greatest) {
      throw Arguments.refusal(expected, value);
    }
    return number;
  }

  /** A number for any value; the same for equal ones, if they are {@code compared}. */
  public static long handle(Machine m, @Nullable Object value, boolean compared) {
    if (value instanceof Long number && number >= FIRST_LONG) {
      return number;
    }
    Call call = of(m);
    synchronized (call.handled) {
      long fresh = FIRST_LONG - 1 - call.handled.size();
      Long known = compared ? call.handles.putIfAbsent(value, fresh) : null;
      if (known == null) {
        call.handled.add(value);
      }
      return known == null ? fresh : known;
    }
  }

  public static @Nullable Object handled(Machine m, long handle) {
    if (handle >= FIRST_LONG) {
      return handle;
    }
    Call call = of(m);
    synchronized (call.handled) {
      return call.handled.get((int) (FIRST_LONG - 1 - handle));
    }
  }

  /** Counts a new Java value towards the limit on memory. */
  public static Object made(Machine m, Object value) {
    if (m.meter.census != null) {
      m.meter.census.made += BYTES;
    }
    return value;
  }

  /** Calls a function of the caller's. If that throws, the run ends, and the caller gets it. */
  @SuppressWarnings("unchecked")
  public static @Nullable Object apply(Machine m, Object function, @Nullable Object argument) {
    if (m.meter.census != null) {
      // What was made for it is now the caller's.
      m.meter.census.made = 0;
    }
    try {
      return ((Function<@Nullable Object, ?>) function).apply(argument);
    } catch (Throwable e) {
      Call call = of(m);
      synchronized (call) {
        call.thrown = call.thrown == null ? e : call.thrown;
      }
      throw new CancellationException();
    }
  }
}
