-- A merge sort for any order: it makes a run of each element, and merges runs in pairs.
data List a = Nil | Cons(a, List a);

merge = fn before xs ys. case xs of (
  Nil ~> ys,
  Cons(x, xt) ~> case ys of (
    Nil ~> xs,
    Cons(y, yt) ~>
      if before y x then Cons(y, merge before xs yt) else Cons(x, merge before xt ys)));

sort = fn before xs.
  letrec pairs = fn runs. case runs of (
      Cons(a, Cons(b, rest)) ~> Cons(merge before a b, pairs rest),
      fewer ~> fewer)
  and all = fn runs. case runs of (
      Nil ~> Nil,
      Cons(only, Nil) ~> only,
      _ ~> all (pairs runs))
  in all (fold_List Nil (fn x runs. Cons(Cons(x, Nil), runs)) xs);

powers = fn n x. if n == 0 then Nil else Cons(x - 5, powers (n - 1) (x * 7 % 11));

sort (fn a b. a > b) (powers 7 1)
