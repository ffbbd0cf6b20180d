data Tree a = Leaf | Node(Tree a, a, Tree a);

-- Adds a key to a search tree.
insert = fn key tree. case tree of (
  Leaf ~> Node(Leaf, key, Leaf),
  Node(left, k, right) ~>
    if key < k then Node(insert key left, k, right) else Node(left, k, insert key right));

-- The number of nodes.
size = fold_Tree 0 (fn left key right. left + 1 + right);
