-- Sorts the 2^12 leaves of a tree with a bitonic network, and adds them up.
data Tree = Leaf(Int) | Fork(Tree, Tree);

grow = fn depth n.
  if depth == 0 then Leaf(n) else Fork(grow (depth - 1) (2 * n + 1), grow (depth - 1) (2 * n));
total = fn t. case t of (Leaf(n) ~> n, Fork(l, r) ~> total l + total r);

-- Orders each leaf of a with the same leaf of b. The direction is 1 or -1.
exchange = fn direction a b. case a of (
  Leaf(x) ~> case b of (
    Leaf(y) ~> if (x - y) * direction > 0 then Fork(Leaf(y), Leaf(x)) else Fork(Leaf(x), Leaf(y)),
    _ ~> b),
  Fork(al, ar) ~> case b of (
    Fork(bl, br) ~> regroup (exchange direction al bl) (exchange direction ar br),
    _ ~> b));
regroup = fn l r. case l of (
  Fork(ll, lr) ~> case r of (Fork(rl, rr) ~> Fork(Fork(ll, rl), Fork(lr, rr)), _ ~> r),
  _ ~> l);

merge = fn direction t. case t of (Fork(l, r) ~> halves direction (exchange direction l r), _ ~> t);
halves = fn direction t. case t of (Fork(l, r) ~> Fork(merge direction l, merge direction r), _ ~> t);
bitonic = fn direction t. case t of (
  Fork(l, r) ~> merge direction (Fork(bitonic 1 l, bitonic (-1) r)),
  _ ~> t);

total (bitonic 1 (grow 12 0)) % 16777216
