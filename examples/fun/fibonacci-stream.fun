-- An endless list that is defined by itself, so this runs with --strategy need.
data Stream = More(Int, Stream);

add = fn xs ys. case xs of (More(x, xt) ~> case ys of (More(y, yt) ~> More(x + y, add xt yt)));
at = fn n xs. case xs of (More(x, rest) ~> if n == 0 then x else at (n - 1) rest);
fibonacci = More(0, later);
later = More(1, add fibonacci later);

at 90 fibonacci
