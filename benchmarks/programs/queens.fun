-- Counts the ways to place 12 queens, as in queens.inet.
data List a = Nil | Cons(a, List a);

safe = fn q d placed. case placed of (
  Nil ~> True,
  Cons(c, rest) ~>
    if c == q then False
    else if c - q == d then False
    else if q - c == d then False
    else safe q (d + 1) rest);

place = fn n rows placed. if rows == 0 then 1 else try n rows n placed;

try = fn n rows q placed.
  if q == 0 then 0
  else (if safe q 1 placed then place n (rows - 1) Cons(q, placed) else 0)
    + try n rows (q - 1) placed;

place 12 12 Nil
