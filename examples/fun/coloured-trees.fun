-- Ackermann's function on the labels of two trees whose colours alternate in the same way.
-- The patterns are partial on purpose. Once the colour of a root has chosen a branch, the colours
-- below it are checked beside the arithmetic.
data Tree = Nil | Red(Int, Tree, Tree) | Black(Int, Tree, Tree);

ack = fn m n.
  if m == 0 then n + 1
  else if n == 0 then ack (m - 1) 1
  else ack (m - 1) (ack m (n - 1));
label = fn a b. ack (2 * a) b;

zip = fn s t. case s of (
  Nil ~> case t of (Nil ~> Nil),
  Red(a, Black(al, s1, s2), Black(ar, s3, s4)) ~> case t of (
    Red(b, Black(bl, t1, t2), Black(br, t3, t4)) ~>
      Red(label a b, Black(label al bl, zip s1 t1, zip s2 t2), Black(label ar br, zip s3 t3, zip s4 t4))),
  Black(a, Red(al, s1, s2), Red(ar, s3, s4)) ~> case t of (
    Black(b, Red(bl, t1, t2), Red(br, t3, t4)) ~>
      Black(label a b, Red(label al bl, zip s1 t1, zip s2 t2), Red(label ar br, zip s3 t3, zip s4 t4))));

tree = fn a b c. Red(a, Black(b, Nil, Nil), Black(c, Nil, Nil));

zip (tree 1 0 2) (tree 3 5 0)
