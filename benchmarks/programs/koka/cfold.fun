-- Builds a sum of 2^20 terms, turns it to the right and folds its constants.
-- The task is that of Koka's test/bench/cfold.
data Term = Name Int | Num Int | Sum Term Term | Product Term Term;

grow depth v
  | depth > 0 = Sum (grow (depth - 1) (v + 1)) (grow (depth - 1) (if v == 0 then 0 else v - 1))
  | v == 0 = Name 1
  | otherwise = Num v;

joinSums (Sum t u) v = Sum t (joinSums u v);
joinSums t v = Sum t v;

joinProducts (Product t u) v = Product t (joinProducts u v);
joinProducts t v = Product t v;

turn (Sum t u) = joinSums (turn t) (turn u);
turn (Product t u) = joinProducts (turn t) (turn u);
turn t = t;

folded (Sum t u) = case (folded t, folded u) of (
  (Num a, Num b) -> Num (a + b),
  (Num a, Sum v (Num b)) -> Sum (Num (a + b)) v,
  (Num a, Sum (Num b) v) -> Sum (Num (a + b)) v,
  (v, w) -> Sum v w);
folded (Product t u) = case (folded t, folded u) of (
  (Num a, Num b) -> Num (a * b),
  (Num a, Product v (Num b)) -> Product (Num (a * b)) v,
  (Num a, Product (Num b) v) -> Product (Num (a * b)) v,
  (v, w) -> Product v w);
folded t = t;

value (Name _) = 0;
value (Num a) = a;
value (Sum t u) = value t + value u;
value (Product t u) = value t * value u;

let whole = grow 20 1 in (value whole, value (folded (turn whole)))
