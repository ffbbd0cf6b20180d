-- Inserts the squares modulo 1009 into a red-black tree, then checks it and looks numbers up.
data Colour = Red | Black;
data Tree = Leaf | Node(Colour, Tree, Int, Tree);
data Height = Balanced(Int) | Broken;
data Report = Report(Int, Int, Bool);

balance = fn tree.
  let rotated = fn a x b y c z d. Node(Red, Node(Black, a, x, b), y, Node(Black, c, z, d)) in
  case tree of (
    Node(Black, Node(Red, Node(Red, a, x, b), y, c), z, d) ~> rotated a x b y c z d,
    Node(Black, Node(Red, a, x, Node(Red, b, y, c)), z, d) ~> rotated a x b y c z d,
    Node(Black, a, x, Node(Red, Node(Red, b, y, c), z, d)) ~> rotated a x b y c z d,
    Node(Black, a, x, Node(Red, b, y, Node(Red, c, z, d))) ~> rotated a x b y c z d,
    _ ~> tree);

insert = fn key tree.
  letrec below = fn t. case t of (
    Leaf ~> Node(Red, Leaf, key, Leaf),
    Node(colour, left, x, right) ~>
      if key < x then balance Node(colour, below left, x, right)
      else if key > x then balance Node(colour, left, x, below right)
      else t)
  in case below tree of (Node(_, left, x, right) ~> Node(Black, left, x, right), Leaf ~> Leaf);

member = fn key tree. case tree of (
  Leaf ~> False,
  Node(_, left, x, right) ~>
    if key < x then member key left else if key > x then member key right else True);

-- No red node has a red child, and every path has the same number of black ones.
height = fn tree. case tree of (
  Leaf ~> Balanced(0),
  Node(Red, Node(Red, _, _, _), _, _) ~> Broken,
  Node(Red, _, _, Node(Red, _, _, _)) ~> Broken,
  Node(colour, left, _, right) ~> case height left of (
    Broken ~> Broken,
    Balanced(l) ~> case height right of (
      Broken ~> Broken,
      Balanced(r) ~> if l == r then Balanced(l + fold_Colour 0 1 colour) else Broken)));

squares = fn n. if n == 0 then Leaf else insert (n * n % 1009) (squares (n - 1));
tree = squares 1008;
found = fn n. if n == 0 then 0 else (if member n tree then 1 else 0) + found (n - 1);

Report(
  fold_Tree 0 (fn _ left _ right. left + 1 + right) tree,
  found 2000,
  fold_Height (fn _. True) False (height tree))
