-- How many ways there are to place n queens, for n from 1 to 8.
data List a = Nil | Cons(a, List a);

range = fn low high. if low > high then Nil else Cons(low, range (low + 1) high);
append = fn xs ys. fold_List ys Cons xs;
flatMap = fn f. fold_List Nil (fn x rest. append (f x) rest);
length = fold_List 0 (fn _ n. n + 1);
distance = fn a b. if a < b then b - a else a - b;

attacks = fn column rows board. case board of (
  Nil ~> False,
  Cons(other, rest) ~> case distance column other of (
    0 ~> True,
    d ~> if d == rows then True else attacks column (rows + 1) rest));

boards = fn size rows.
  if rows == 0 then Cons(Nil, Nil)
  else
    let extend = fn board column.
      if attacks column 1 board then Nil else Cons(Cons(column, board), Nil)
    in flatMap (fn board. flatMap (extend board) (range 1 size)) (boards size (rows - 1));

flatMap (fn n. Cons(length (boards n n), Nil)) (range 1 8)
