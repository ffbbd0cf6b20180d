-- Sorts 800,000 pseudo-random numbers and takes a checksum, as in mergesort.inet.
data List a = Nil | Cons(a, List a);
data Pair a b = Pair(a, b);

random = fn n seed.
  if n == 0 then Nil else Cons(seed, random (n - 1) ((seed * 48271) % 2147483647));

deal = fn left right xs. case xs of (
  Nil ~> Pair(left, right),
  Cons(x, rest) ~> deal Cons(x, right) left rest);

merge = fn xs ys. case xs of (
  Nil ~> ys,
  Cons(x, xt) ~> case ys of (
    Nil ~> xs,
    Cons(y, yt) ~> if x <= y then Cons(x, merge xt ys) else Cons(y, merge xs yt)));

sort = fn xs. case xs of (
  Cons(_, Cons(_, _)) ~> case deal Nil Nil xs of (
    Pair(left, right) ~> merge (sort left) (sort right)),
  short ~> short);

checksum = fn sum xs. case xs of (
  Nil ~> sum,
  Cons(x, rest) ~> checksum ((sum * 31 + x) % 1000000007) rest);

checksum 0 (sort (random 800000 1))
