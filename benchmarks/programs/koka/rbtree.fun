-- Inserts 4,200,000 keys into a red-black map, and counts the ones that are marked.
-- The task is that of Koka's test/bench/rbtree.
import "maps.fun";

build n t = if n == 0 then t else build (n - 1) (put (n - 1) ((n - 1) % 10 == 0) t);

marked (build 4200000 Tip)
