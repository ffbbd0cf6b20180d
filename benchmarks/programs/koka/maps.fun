-- A red-black map from integers to marks, for rbtree.fun and rbtree-ck.fun.
data Colour = Red | Black;
data Marks = Tip | Bin Colour Marks Int Bool Marks;

isRed (Bin Red _ _ _ _) = True;
isRed _ = False;

-- A black node whose left child, or whose right child, was red and has been added to.
mendLeft (Bin _ (Bin Red a x p b) y q c) z r d = Bin Red (Bin Black a x p b) y q (Bin Black c z r d);
mendLeft (Bin _ a x p (Bin Red b y q c)) z r d = Bin Red (Bin Black a x p b) y q (Bin Black c z r d);
mendLeft (Bin _ a x p b) z r d = Bin Black (Bin Red a x p b) z r d;
mendLeft Tip _ _ _ = Tip;

mendRight a x p (Bin _ (Bin Red b y q c) z r d) = Bin Red (Bin Black a x p b) y q (Bin Black c z r d);
mendRight a x p (Bin _ b y q (Bin Red c z r d)) = Bin Red (Bin Black a x p b) y q (Bin Black c z r d);
mendRight a x p (Bin _ b y q c) = Bin Black a x p (Bin Red b y q c);
mendRight _ _ _ Tip = Tip;

add : Int -> Bool -> Marks -> Marks;
add k v Tip = Bin Red Tip k v Tip;
add k v (Bin Red l x p r)
  | k < x = Bin Red (add k v l) x p r
  | k > x = Bin Red l x p (add k v r)
  | otherwise = Bin Red l k v r;
add k v (Bin Black l x p r)
  | k < x = if isRed l then mendLeft (add k v l) x p r else Bin Black (add k v l) x p r
  | k > x = if isRed r then mendRight l x p (add k v r) else Bin Black l x p (add k v r)
  | otherwise = Bin Black l k v r;

put k v t = case add k v t of (Bin _ l x p r -> Bin Black l x p r, Tip -> Tip);

visit _ total Tip = total;
visit f total (Bin _ l k v r) = visit f (f k v (visit f total l)) r;

marked t = visit (fn _ v n. if v then n + 1 else n) 0 t;
