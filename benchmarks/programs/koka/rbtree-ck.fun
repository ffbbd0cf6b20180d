-- The same as rbtree.fun, while every fifth version of the map is kept.
-- The task is that of Koka's test/bench/rbtree-ck.
import "maps.fun";

build n t kept =
  if n == 0 then t :: kept
  else
    let next = put (n - 1) ((n - 1) % 10 == 0) t in
    build (n - 1) next (if (n - 1) % 5 == 0 then next :: kept else kept);

case build 4200000 Tip [] of (last :: older -> (marked last, 1 + length older), [] -> (0, 0))
