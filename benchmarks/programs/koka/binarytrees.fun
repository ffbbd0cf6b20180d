-- Builds and counts many complete trees, while a large one stays alive. The task is that of
-- Koka's test/bench/binarytrees. `count` looks at a tree first, so that it is built and not fused away.
data Tree = Tip | Fork Tree Tree;

grow depth = if depth == 0 then Fork Tip Tip else Fork (grow (depth - 1)) (grow (depth - 1));

nodes Tip = 0;
nodes (Fork a b) = 1 + nodes a + nodes b;

count t = case t of (Tip -> 0, Fork _ _ -> nodes t);

repeated times depth total = if times == 0 then total else repeated (times - 1) depth (total + count (grow depth));

rounds depth most = if depth > most then [] else repeated (power 2 (most - depth + 4)) depth 0 :: rounds (depth + 2) most;

let stretched = count (grow 22) in
let lasting = grow 21 in
let counts = rounds 4 21 in
(stretched, counts, count lasting)
