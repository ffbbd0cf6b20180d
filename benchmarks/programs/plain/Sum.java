/** sum.fun as a method. */
public class Sum {
  static long total(long depth, long x) {
    return depth == 0 ? x : (total(depth - 1, 2 * x) + total(depth - 1, 2 * x + 1)) % 16777216;
  }

  public static void main(String[] args) {
    System.out.println(total(26, 0));
  }
}
