import java.util.function.LongBinaryOperator;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;

/** streams.fun with a record, methods and lambdas. */
public class Streams {
  record Cell(long head, Cell tail) {}

  static Cell range(long a, long b) {
    return a > b ? null : new Cell(a, range(a + 1, b));
  }

  static Cell map(LongUnaryOperator f, Cell xs) {
    return xs == null ? null : new Cell(f.applyAsLong(xs.head), map(f, xs.tail));
  }

  static Cell filter(LongPredicate p, Cell xs) {
    if (xs == null) {
      return null;
    }
    return p.test(xs.head) ? new Cell(xs.head, filter(p, xs.tail)) : filter(p, xs.tail);
  }

  static long foldl(LongBinaryOperator f, long start, Cell xs) {
    long total = start;
    for (Cell cell = xs; cell != null; cell = cell.tail) {
      total = f.applyAsLong(total, cell.head);
    }
    return total;
  }

  static long row(long k) {
    Cell kept = filter(x -> x % 3 != 0, range(1, 10000));
    return foldl((a, x) -> (a + x) % 1000000007, 0, map(x -> x * k, kept));
  }

  public static void main(String[] args) {
    Runnable job =
        () -> System.out.println(foldl((a, k) -> (a + row(k)) % 1000000007, 0, range(1, 3000)));
    new Thread(null, job, "deep", 1 << 26).start();
  }
}
