-- A million keys go into a search tree. Inserts.java has the same loop, and calls insert.
data Tree a = Leaf | Node(Tree a, a, Tree a);

insert = fn key tree. case tree of (
  Leaf ~> Node(Leaf, key, Leaf),
  Node(left, k, right) ~>
    if key < k then Node(insert key left, k, right) else Node(left, k, insert key right));

height = fold_Tree 0 (fn left key right. 1 + (if left < right then right else left));

fill = fn n key tree.
  if n == 0 then tree else fill (n - 1) (key * 48271 % 2147483647) (insert key tree);

height (fill 1000000 1 Leaf)
