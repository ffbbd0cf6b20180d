-- Builds a tree with 2^20 leaves, and counts them.
data Tree = Leaf(Int) | Fork(Tree, Tree);

grow = fn depth n.
  if depth == 0 then Leaf(n) else Fork(grow (depth - 1) (2 * n + 1), grow (depth - 1) (2 * n));
leaves = fn t. case t of (Leaf(_) ~> 1, Fork(l, r) ~> leaves l + leaves r);

leaves (grow 20 0)
