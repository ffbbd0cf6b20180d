-- null and length on unary numbers. This Int shadows the built-in one.
data Int = Z | S(Int);
data List a = Nil | Cons(a, List a);
data Pair a b = Pair(a, b);

null = fn list. case list of (Nil ~> True, Cons(_, _) ~> False);
length = fix(fn count list. case list of (Nil ~> Z, Cons(_, rest) ~> S(count rest)));

let two = Cons(Z, Cons(Z, Nil)) in Pair(null two, length two)
