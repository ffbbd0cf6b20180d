/** change.fun with a record and a method. */
public class Change {
  record Coins(long first, Coins smaller) {}

  static long ways(long amount, Coins coins) {
    if (amount == 0) {
      return 1;
    } else if (amount < 0 || coins == null) {
      return 0;
    }
    return ways(amount - coins.first, coins) + ways(amount, coins.smaller);
  }

  public static void main(String[] args) {
    System.out.println(
        ways(700, new Coins(50, new Coins(25, new Coins(10, new Coins(5, new Coins(1, null)))))));
  }
}
