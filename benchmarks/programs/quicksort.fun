-- Sorts 800,000 pseudo-random numbers and takes a checksum, as in quicksort.inet.
data List a = Nil | Cons(a, List a);
data Pair a b = Pair(a, b);

random = fn n seed.
  if n == 0 then Nil else Cons(seed, random (n - 1) ((seed * 48271) % 2147483647));

partition = fn pivot low high xs. case xs of (
  Nil ~> Pair(low, high),
  Cons(x, rest) ~>
    if x < pivot then partition pivot Cons(x, low) high rest
    else partition pivot low Cons(x, high) rest);

sortOnto = fn xs sorted. case xs of (
  Nil ~> sorted,
  Cons(pivot, rest) ~> case partition pivot Nil Nil rest of (
    Pair(low, high) ~> sortOnto low Cons(pivot, sortOnto high sorted)));

checksum = fn sum xs. case xs of (
  Nil ~> sum,
  Cons(x, rest) ~> checksum ((sum * 31 + x) % 1000000007) rest);

checksum 0 (sortOnto (random 800000 1) Nil)
