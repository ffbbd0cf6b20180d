/** queens.fun with a record and methods. */
public class Queens {
  record Placed(long column, Placed rest) {}

  static boolean safe(long q, Placed placed) {
    long d = 1;
    for (Placed p = placed; p != null; p = p.rest, d++) {
      if (p.column == q || p.column - q == d || q - p.column == d) {
        return false;
      }
    }
    return true;
  }

  static long place(long n, long rows, Placed placed) {
    if (rows == 0) {
      return 1;
    }
    long ways = 0;
    for (long q = n; q > 0; q--) {
      ways += safe(q, placed) ? place(n, rows - 1, new Placed(q, placed)) : 0;
    }
    return ways;
  }

  public static void main(String[] args) {
    System.out.println(place(12, 12, null));
  }
}
