-- A tree recursion: the ways to pay an amount in coins.
data List a = Nil | Cons(a, List a);

ways = fn amount coins.
  if amount == 0 then 1
  else if amount < 0 then 0
  else case coins of (
    Nil ~> 0,
    Cons(coin, smaller) ~> ways (amount - coin) coins + ways amount smaller);

ways 700 Cons(50, Cons(25, Cons(10, Cons(5, Cons(1, Nil)))))
