-- Builds a list, maps it and prints it.
data List a = Nil | Cons(a, List a);

range = fn from to. if from > to then Nil else Cons(from, range (from + 1) to);
map = fn f xs. case xs of (Nil ~> Nil, Cons(x, rest) ~> Cons(f x, map f rest));

map (fn x. x * x) (range 1 1000000)
