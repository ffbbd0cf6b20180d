-- Differentiates x to the x ten times, and adds up the leaves of each derivative.
-- The task is that of Koka's test/bench/deriv.
data Term = Num Int | Name String | Sum Term Term | Product Term Term | Raised Term Term | Log Term;

plus (Num a) (Num b) = Num (a + b);
plus (Num 0) t = t;
plus t (Num 0) = t;
plus t (Num a) = plus (Num a) t;
plus (Num a) (Sum (Num b) t) = plus (Num (a + b)) t;
plus t (Sum (Num a) u) = plus (Num a) (plus t u);
plus (Sum t u) v = plus t (plus u v);
plus t u = Sum t u;

times (Num a) (Num b) = Num (a * b);
times (Num 0) _ = Num 0;
times _ (Num 0) = Num 0;
times (Num 1) t = t;
times t (Num 1) = t;
times t (Num a) = times (Num a) t;
times (Num a) (Product (Num b) t) = times (Num (a * b)) t;
times t (Product (Num a) u) = times (Num a) (times t u);
times (Product t u) v = times t (times u v);
times t u = Product t u;

raise (Num a) (Num b) = Num (if b < 0 then 1 else power a b);
raise _ (Num 0) = Num 1;
raise t (Num 1) = t;
raise (Num 0) _ = Num 0;
raise t u = Raised t u;

logarithm (Num 1) = Num 0;
logarithm t = Log t;

slope _ (Num _) = Num 0;
slope x (Name y) = if x == y then Num 1 else Num 0;
slope x (Sum t u) = plus (slope x t) (slope x u);
slope x (Product t u) = plus (times t (slope x u)) (times u (slope x t));
slope x (Raised t u) =
  times (raise t u)
    (plus (times (times u (slope x t)) (raise t (Num (-1)))) (times (logarithm t) (slope x u)));
slope x (Log t) = times (slope x t) (raise t (Num (-1)));

leaves (Sum t u) = leaves t + leaves u;
leaves (Product t u) = leaves t + leaves u;
leaves (Raised t u) = leaves t + leaves u;
leaves (Log t) = leaves t;
leaves _ = 1;

sizes n t = if n == 0 then [] else let next = slope "x" t in leaves next :: sizes (n - 1) next;

sizes 10 (raise (Name "x") (Name "x"))
