-- Sorts 2^16 numbers by merging a trie of 24 bits for each, and adds them up.
data Tree = None | Leaf(Int) | Fork(Tree, Tree);
data Trie = Absent | Present | Bit(Trie, Trie);

grow = fn depth n.
  if depth == 0 then Leaf(n) else Fork(grow (depth - 1) (2 * n + 1), grow (depth - 1) (2 * n));
total = fn t. case t of (None ~> 0, Leaf(n) ~> n, Fork(l, r) ~> total l + total r);

path = fn bits n below.
  if bits == 0 then below
  else path (bits - 1) (n / 2) (if n % 2 == 0 then Bit(below, Absent) else Bit(Absent, below));
union = fn a b. case a of (
  Absent ~> b,
  Present ~> Present,
  Bit(a0, a1) ~> case b of (Bit(b0, b1) ~> Bit(union a0 b0, union a1 b1), _ ~> a));

toTrie = fn t. case t of (
  None ~> Absent, Leaf(n) ~> path 24 n Present, Fork(l, r) ~> union (toTrie l) (toTrie r));
toTree = fn trie prefix. case trie of (
  Absent ~> None,
  Present ~> Leaf(prefix),
  Bit(zero, one) ~> Fork(toTree zero (2 * prefix), toTree one (2 * prefix + 1)));

total (toTree (toTrie (grow 16 0)) 0) % 16777216
