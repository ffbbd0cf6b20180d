-- The prelude. Each paragraph is one heading, declaration or definition; a program gets only the
-- definitions that it leads to. docs/prelude.md is made from the comments and signatures.
-- A name that starts with _ is private. @name is an operation on attributes. @number and @sequence
-- choose between two versions by the type, and @compare and @show are written for each type.

# Basics

-- True, for a last guard.
otherwise : Bool;
otherwise = True;

not : Bool -> Bool;
not b = if b then False else True;

-- Ends the run with status 4, and with the place and this message.
error : String -> a;
error = @error;

-- A value of any type as it is written.
show : a -> String;
show = @show;

-- -1, 0 or 1, in the order of `<`.
compare : a -> a -> Int;
compare = @compare;

min : a -> a -> a;
min a b = if b < a then b else a;

max : a -> a -> a;
max a b = if a < b then b else a;

id : a -> a;
id x = x;

const : a -> b -> a;
const x _ = x;

flip : (a -> b -> c) -> b -> a -> c;
flip f x y = f y x;

-- `compose f g x` is `f (g x)`.
compose : (b -> c) -> (a -> b) -> a -> c;
compose f g x = f (g x);

fst : (a, b) -> a;
fst (a, _) = a;

snd : (a, b) -> b;
snd (_, b) = b;

curry : ((a, b) -> c) -> a -> b -> c;
curry f a b = f (a, b);

uncurry : (a -> b -> c) -> (a, b) -> c;
uncurry f (a, b) = f a b;

# Numbers

_zero : num;
_zero = @number 0 0.0;

_one : num;
_one = @number 1 1.0;

negate : num -> num;
negate x = -x;

abs : num -> num;
abs x = if x < _zero then -x else x;

even : Int -> Bool;
even n = n % 2 == 0;

odd : Int -> Bool;
odd n = n % 2 != 0;

-- Rounds down, where `/` rounds towards zero.
div : Int -> Int -> Int;
div a b = if a % b != 0 && (a < 0) != (b < 0) then a / b - 1 else a / b;

-- Has the sign of the divisor, where `%` has that of the dividend.
mod : Int -> Int -> Int;
mod a b = let r = a % b in if r < 0 && b > 0 || r > 0 && b < 0 then r + b else r;

gcd : Int -> Int -> Int;
gcd a b = if b == 0 then abs a else gcd b (a % b);

-- `power x n` is x to the n, in log n steps.
power : num -> Int -> num;
power x n
  | n < 0 = @error "power: a negative exponent"
  | n == 0 = _one
  | n == 1 = x
  | n % 2 == 0 = power (x * x) (n / 2)
  | otherwise = x * power (x * x) (n / 2);

float : Int -> Float;
float = @float;

-- Rounds towards zero.
truncate : Float -> Int;
truncate x =
  if x >= -9223372036854775808.0 && x < 9223372036854775808.0 then @truncate x
  else @error ("integer overflow: " ++ show x ++ " is not a 64-bit integer");

floor : Float -> Int;
floor x = if x == x then truncate (@floor x) else @error "floor: not a number";

ceiling : Float -> Int;
ceiling x = if x == x then truncate (-(@floor (-x))) else @error "ceiling: not a number";

-- To the nearest integer; a half goes away from zero.
round : Float -> Int;
round x =
  let n = truncate x; rest = x - float n in
  if rest >= 0.5 then n + 1 else if rest <= -0.5 then n - _one else n;

pi : Float;
pi = 3.141592653589793;

sqrt : Float -> Float;
sqrt = @sqrt;

exp : Float -> Float;
exp = @exp;

-- The natural logarithm.
log : Float -> Float;
log = @log;

pow : Float -> Float -> Float;
pow = @pow;

sin : Float -> Float;
sin = @sin;

cos : Float -> Float;
cos = @cos;

-- `atan2 y x` is the angle of the point (x, y).
atan2 : Float -> Float -> Float;
atan2 = @atan2;

# Maybe and Either

data Maybe a = Nothing | Just(value : a);

-- `maybe d f` gives d for `Nothing`, and `f x` for `Just x`.
maybe : b -> (a -> b) -> Maybe a -> b;
maybe d _ Nothing = d;
maybe _ f (Just x) = f x;

fromMaybe : a -> Maybe a -> a;
fromMaybe d Nothing = d;
fromMaybe _ (Just x) = x;

isJust : Maybe a -> Bool;
isJust Nothing = False;
isJust (Just _) = True;

-- The results that are not `Nothing`.
mapMaybe : (a -> Maybe b) -> [a] -> [b];
mapMaybe _ [] = [];
mapMaybe f (x :: xs) = case f x of (Nothing -> mapMaybe f xs, Just y -> y :: mapMaybe f xs);

data Either a b = Left(value : a) | Right(value : b);

either : (a -> c) -> (b -> c) -> Either a b -> c;
either f _ (Left a) = f a;
either _ g (Right b) = g b;

# Lists and strings alike

_append : seq -> seq -> seq;
_append = @sequence _appendList @stringAdd;

_appendList [] ys = ys;
_appendList (x :: xs) ys = x :: _appendList xs ys;

-- Of a string, in code points and in constant time.
length : seq -> Int;
length = @sequence _length @size;

_length xs = _count 0 xs;

_count n [] = n;
_count n (_ :: xs) = _count (n + 1) xs;

null : seq -> Bool;
null = @sequence _null (fn s. s == "");

_null [] = True;
_null (_ :: _) = False;

-- The first n items, or all if there are fewer.
take : Int -> seq -> seq;
take = @sequence _take (fn n s. @slice s 0 n);

_take n xs = if n <= 0 then [] else case xs of ([] -> [], x :: rest -> x :: _take (n - 1) rest);

-- All but the first n items.
drop : Int -> seq -> seq;
drop = @sequence _drop (fn n s. @slice s n (@size s));

_drop n xs = if n <= 0 then xs else case xs of ([] -> [], _ :: rest -> _drop (n - 1) rest);

splitAt : Int -> seq -> (seq, seq);
splitAt n xs = (take n xs, drop n xs);

reverse : seq -> seq;
reverse = @sequence _reverse (fn s. string (_reverse (chars s)));

_reverse xs = _onto [] xs;

_onto done [] = done;
_onto done (x :: xs) = _onto (x :: done) xs;

concat : [seq] -> seq;
concat = @sequence _concat (_joinAll "");

_concat [] = [];
_concat (xs :: rest) = _appendList xs (_concat rest);

_joinAll done [] = done;
_joinAll done (s :: rest) = _joinAll (@stringAdd done s) rest;

concatMap : (a -> seq) -> [a] -> seq;
concatMap f xs = concat (map f xs);

-- `join ", " ["a", "b"]` is `"a, b"`.
join : seq -> [seq] -> seq;
join between parts = concat (intersperse between parts);

# Lists

head : [a] -> a;
head (x :: _) = x;
head [] = @error "head: the list is empty";

tail : [a] -> [a];
tail (_ :: xs) = xs;
tail [] = @error "tail: the list is empty";

last : [a] -> a;
last [x] = x;
last (_ :: xs) = last xs;
last [] = @error "last: the list is empty";

-- All but the last item.
init : [a] -> [a];
init [_] = [];
init (x :: xs) = x :: init xs;
init [] = @error "init: the list is empty";

-- The item with this index, counted from 0.
nth : Int -> [a] -> a;
nth n xs = case (if n < 0 then [] else _drop n xs) of (
  x :: _ -> x,
  [] -> @error ("nth: the list has no item " ++ show n));

-- `range 1 3` is `[1, 2, 3]`.
range : Int -> Int -> [Int];
range a b = if a < b then a :: range (a + 1) b else if a == b then [a] else [];

replicate : Int -> a -> [a];
replicate n x = if n <= 0 then [] else x :: replicate (n - 1) x;

-- `[x, f x, f (f x), …]`, which needs a lazy strategy.
iterate : (a -> a) -> a -> [a];
iterate f x = x :: iterate f (f x);

map : (a -> b) -> [a] -> [b];
map _ [] = [];
map f (x :: xs) = f x :: map f xs;

filter : (a -> Bool) -> [a] -> [a];
filter _ [] = [];
filter p (x :: xs) = if p x then x :: filter p xs else filter p xs;

-- `foldl f z [a, b]` is `f (f z a) b`.
foldl : (b -> a -> b) -> b -> [a] -> b;
foldl _ z [] = z;
foldl f z (x :: xs) = foldl f (f z x) xs;

-- `foldr f z [a, b]` is `f a (f b z)`.
foldr : (a -> b -> b) -> b -> [a] -> b;
foldr _ z [] = z;
foldr f z (x :: xs) = f x (foldr f z xs);

-- The items that pass the test, and the others.
partition : (a -> Bool) -> [a] -> ([a], [a]);
partition p xs =
  let go yes no [] = (_reverse yes, _reverse no);
      go yes no (x :: rest) = if p x then go (x :: yes) no rest else go yes (x :: no) rest
  in go [] [] xs;

takeWhile : (a -> Bool) -> [a] -> [a];
takeWhile _ [] = [];
takeWhile p (x :: xs) = if p x then x :: takeWhile p xs else [];

dropWhile : (a -> Bool) -> [a] -> [a];
dropWhile _ [] = [];
dropWhile p (x :: xs) = if p x then dropWhile p xs else x :: xs;

-- What `takeWhile` and `dropWhile` give.
span : (a -> Bool) -> [a] -> ([a], [a]);
span p xs =
  let go done [] = (_reverse done, []);
      go done (x :: rest) = if p x then go (x :: done) rest else (_reverse done, x :: rest)
  in go [] xs;

-- As long as the shorter list.
zip : [a] -> [b] -> [(a, b)];
zip (a :: as) (b :: bs) = (a, b) :: zip as bs;
zip _ _ = [];

zipWith : (a -> b -> c) -> [a] -> [b] -> [c];
zipWith f (a :: as) (b :: bs) = f a b :: zipWith f as bs;
zipWith _ _ _ = [];

unzip : [(a, b)] -> ([a], [b]);
unzip pairs = (map fst pairs, map snd pairs);

-- Puts a value between the items.
intersperse : a -> [a] -> [a];
intersperse _ [] = [];
intersperse between (x :: xs) =
  let each [] = []; each (y :: ys) = between :: y :: each ys in x :: each xs;

-- The columns of some rows, as far as all the rows go.
transpose : [[a]] -> [[a]];
transpose rows = if _null rows || any _null rows then [] else map head rows :: transpose (map tail rows);

any : (a -> Bool) -> [a] -> Bool;
any _ [] = False;
any p (x :: xs) = p x || any p xs;

all : (a -> Bool) -> [a] -> Bool;
all _ [] = True;
all p (x :: xs) = p x && all p xs;

elem : a -> [a] -> Bool;
elem _ [] = False;
elem y (x :: xs) = x == y || elem y xs;

-- The first item that passes the test.
find : (a -> Bool) -> [a] -> Maybe a;
find _ [] = Nothing;
find p (x :: xs) = if p x then Just x else find p xs;

-- The value of the first pair with this key.
lookup : k -> [(k, v)] -> Maybe v;
lookup _ [] = Nothing;
lookup key ((k, v) :: rest) = if k == key then Just v else lookup key rest;

sum : [num] -> num;
sum xs = let add total [] = total; add total (x :: rest) = add (total + x) rest in add _zero xs;

product : [num] -> num;
product xs =
  let times total [] = total; times total (x :: rest) = times (total * x) rest in times _one xs;

minimum : [a] -> a;
minimum (x :: xs) = let least m [] = m; least m (y :: ys) = least (min m y) ys in least x xs;
minimum [] = @error "minimum: the list is empty";

maximum : [a] -> a;
maximum (x :: xs) = let most m [] = m; most m (y :: ys) = most (max m y) ys in most x xs;
maximum [] = @error "maximum: the list is empty";

-- A stable merge sort, in n log n steps.
sort : [a] -> [a];
sort xs =
  let merge (a :: as) (b :: bs) = if b < a then b :: merge (a :: as) bs else a :: merge as (b :: bs);
      merge [] bs = bs;
      merge as [] = as;
      pairs (a :: b :: rest) = merge a b :: pairs rest;
      pairs rest = rest;
      whole [] = [];
      whole [run] = run;
      whole runs = whole (pairs runs)
  in whole (_singletons xs);

_singletons [] = [];
_singletons (x :: xs) = [x] :: _singletons xs;

-- The same, by a function that is negative if its first argument comes first, as `compare` is.
sortBy : (a -> a -> Int) -> [a] -> [a];
sortBy order xs =
  let merge (a :: as) (b :: bs) =
        if order a b > 0 then b :: merge (a :: as) bs else a :: merge as (b :: bs);
      merge [] bs = bs;
      merge as [] = as;
      pairs (a :: b :: rest) = merge a b :: pairs rest;
      pairs rest = rest;
      whole [] = [];
      whole [run] = run;
      whole runs = whole (pairs runs)
  in whole (_singletons xs);

-- The same, by a key that is computed once for each item.
sortOn : (a -> k) -> [a] -> [a];
sortOn key xs = map snd (sortBy (fn a b. compare (fst a) (fst b)) (map (fn x. (key x, x)) xs));

-- The first of each value, in n log n steps.
nub : [a] -> [a];
nub xs =
  let go _ [] = [];
      go seen (x :: rest) = if setMember x seen then go seen rest else x :: go (setInsert x seen) rest
  in go setEmpty xs;

# Characters and strings

-- The code point.
ord : Char -> Int;
ord = @ord;

chr : Int -> Char;
chr n =
  if n >= 0 && n < 0xD800 || n >= 0xE000 && n <= 0x10FFFF then @chr n
  else @error ("chr: no character has the code " ++ show n);

-- This and the six below know only ASCII.
isDigit : Char -> Bool;
isDigit c = c >= '0' && c <= '9';

isLower : Char -> Bool;
isLower c = c >= 'a' && c <= 'z';

isUpper : Char -> Bool;
isUpper c = c >= 'A' && c <= 'Z';

isAlpha : Char -> Bool;
isAlpha c = c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z';

isSpace : Char -> Bool;
isSpace c = c == ' ' || c >= '\t' && c <= '\r';

toLower : Char -> Char;
toLower c = if isUpper c then @chr (ord c + 32) else c;

toUpper : Char -> Char;
toUpper c = if isLower c then @chr (ord c - 32) else c;

-- The string of one character.
str : Char -> String;
str = @str;

chars : String -> [Char];
chars s = let from i = if i < @size s then @charAt s i :: from (i + 1) else [] in from 0;

string : [Char] -> String;
string cs = let add s [] = s; add s (c :: rest) = add (s ++ str c) rest in add "" cs;

-- The character with this index, counted from 0, in constant time.
charAt : String -> Int -> Char;
charAt s i =
  if i >= 0 && i < @size s then @charAt s i
  else @error ("charAt: the string has no character " ++ show i);

-- `substring s i j` goes from index i to just before j, as far as there is any.
substring : String -> Int -> Int -> String;
substring = @slice;

-- `startsWith prefix s`
startsWith : String -> String -> Bool;
startsWith prefix s = @slice s 0 (@size prefix) == prefix;

-- `split ',' "a,,b"` is `["a", "", "b"]`.
split : Char -> String -> [String];
split mark s =
  let from start i
        | i == @size s = [@slice s start i]
        | @charAt s i == mark = @slice s start i :: from (i + 1) (i + 1)
        | otherwise = from start (i + 1)
  in from 0 0;

-- What lies between white space.
words : String -> [String];
words s =
  let from start i
        | i < @size s && not (isSpace (@charAt s i)) = from start (i + 1)
        | start < i = @slice s start i :: from i i
        | i < @size s = from (i + 1) (i + 1)
        | otherwise = []
  in from 0 0;

-- The lines, without their `\n`. The last need not have one.
lines : String -> [String];
lines s
  | s == "" = []
  | @charAt s (@size s - 1) == '\n' = split '\n' (@slice s 0 (@size s - 1))
  | otherwise = split '\n' s;

unwords : [String] -> String;
unwords ws = join " " ws;

-- Ends each line with `\n`.
unlines : [String] -> String;
unlines ls = let add s [] = s; add s (l :: rest) = add ((s ++ l) ++ "\n") rest in add "" ls;

-- Without the white space at both ends.
trim : String -> String;
trim s =
  let start i = if i < @size s && isSpace (@charAt s i) then start (i + 1) else i;
      end i = if i > 0 && isSpace (@charAt s (i - 1)) then end (i - 1) else i
  in @slice s (start 0) (end (@size s));

-- Decimal digits, with or without `-`, that fit in an `Int`.
readInt : String -> Maybe Int;
readInt s =
  let first = if startsWith "-" s then 1 else 0;
      from i n
        | i == @size s =
            if first == 1 then Just n else if n < -9223372036854775807 then Nothing else Just (-n)
        | not (isDigit (@charAt s i)) = Nothing
        | otherwise =
            let digit = ord (@charAt s i) - 48 in
            if n < (-9223372036854775808 + digit) / 10 then Nothing else from (i + 1) (n * 10 - digit)
  in if first == @size s then Nothing else from first 0;

-- A decimal number, with or without a sign, a point and an exponent.
readFloat : String -> Maybe Float;
readFloat s =
  let x = @readFloat s in
  if x == x && all (fn c. isDigit c || elem c ['+', '-', '.', 'e', 'E']) (chars s) then Just x
  else Nothing;

# Maps

-- A persistent map, as a balanced tree. Changing or finding one key takes log n steps. `==`, `<` and
-- `show` go by the entries. A result shows the tree, so print `mapToList` of it.
data Map k v = MapTip | MapNode(size : Int, key : k, value : v, left : Map k v, right : Map k v);

mapEmpty : Map k v;
mapEmpty = MapTip;

-- In constant time.
mapSize : Map k v -> Int;
mapSize MapTip = 0;
mapSize (MapNode n _ _ _ _) = n;

_node k v l r = MapNode (mapSize l + mapSize r + 1) k v l r;

-- Neither side may be over three times as large as the other.
_balance k v l r =
  let left = mapSize l; right = mapSize r; size = left + right + 1 in
  if size <= 2 then MapNode size k v l r
  else if right > left * 3 then _turnLeft k v l r
  else if left > right * 3 then _turnRight k v l r
  else MapNode size k v l r;

_turnLeft k v l (MapNode _ rk rv inner outer) = case inner of (
  MapNode n mk mv a b | n >= mapSize outer * 2 -> _node mk mv (_node k v l a) (_node rk rv b outer),
  _ -> _node rk rv (_node k v l inner) outer);

_turnRight k v (MapNode _ lk lv outer inner) r = case inner of (
  MapNode n mk mv a b | n >= mapSize outer * 2 -> _node mk mv (_node lk lv outer a) (_node k v b r),
  _ -> _node lk lv outer (_node k v inner r));

mapLookup : k -> Map k v -> Maybe v;
mapLookup _ MapTip = Nothing;
mapLookup key (MapNode _ k v l r)
  | key < k = mapLookup key l
  | key == k = Just v
  | otherwise = mapLookup key r;

mapMember : k -> Map k v -> Bool;
mapMember key m = isJust (mapLookup key m);

-- Replaces any value that the key has.
mapInsert : k -> v -> Map k v -> Map k v;
mapInsert key value MapTip = MapNode 1 key value MapTip MapTip;
mapInsert key value (MapNode n k v l r)
  | key < k = _balance k v (mapInsert key value l) r
  | key == k = MapNode n key value l r
  | otherwise = _balance k v l (mapInsert key value r);

-- `mapInsertWith f key new` stores `f new old` if the key has a value.
mapInsertWith : (v -> v -> v) -> k -> v -> Map k v -> Map k v;
mapInsertWith _ key value MapTip = MapNode 1 key value MapTip MapTip;
mapInsertWith f key value (MapNode n k v l r)
  | key < k = _balance k v (mapInsertWith f key value l) r
  | key == k = MapNode n key (f value v) l r
  | otherwise = _balance k v l (mapInsertWith f key value r);

mapDelete : k -> Map k v -> Map k v;
mapDelete _ MapTip = MapTip;
mapDelete key (MapNode _ k v l r)
  | key < k = _balance k v (mapDelete key l) r
  | key == k = case r of (
      MapTip -> l,
      _ -> let (least, value, rest) = _takeLeast r in _balance least value l rest)
  | otherwise = _balance k v l (mapDelete key r);

_takeLeast (MapNode _ k v MapTip r) = (k, v, r);
_takeLeast (MapNode _ k v l r) =
  let (least, value, rest) = _takeLeast l in (least, value, _balance k v rest r);

-- The entry with the least key, and the map without it: a map is a priority queue too.
mapTakeMin : Map k v -> Maybe (k, v, Map k v);
mapTakeMin MapTip = Nothing;
mapTakeMin m = Just (_takeLeast m);

-- Folds from the greatest key to the least, as `foldr` would.
mapFold : (k -> v -> b -> b) -> b -> Map k v -> b;
mapFold _ z MapTip = z;
mapFold f z (MapNode _ k v l r) = mapFold f (f k v (mapFold f z r)) l;

-- Applies a function to each value.
mapMap : (v -> w) -> Map k v -> Map k w;
mapMap _ MapTip = MapTip;
mapMap f (MapNode n k v l r) = MapNode n k (f v) (mapMap f l) (mapMap f r);

-- Of two pairs with one key, the later counts.
mapFromList : [(k, v)] -> Map k v;
mapFromList pairs =
  let add m [] = m; add m ((k, v) :: rest) = add (mapInsert k v m) rest in add MapTip pairs;

-- In the order of the keys, as are the two below.
mapToList : Map k v -> [(k, v)];
mapToList m = mapFold (fn k v rest. (k, v) :: rest) [] m;

mapKeys : Map k v -> [k];
mapKeys m = mapFold (fn k _ rest. k :: rest) [] m;

mapValues : Map k v -> [v];
mapValues m = mapFold (fn _ v rest. v :: rest) [] m;

-- The first map's values count. It inserts the smaller map into the larger.
mapUnion : Map k v -> Map k v -> Map k v;
mapUnion a b =
  if mapSize a <= mapSize b then mapFold mapInsert b a
  else mapFold (mapInsertWith (fn _ old. old)) a b;

# Sets

-- A persistent set, with the costs of a map.
data Set a = SetOf(members : Map a Bool);

setEmpty : Set a;
setEmpty = SetOf MapTip;

setSize : Set a -> Int;
setSize (SetOf m) = mapSize m;

setMember : a -> Set a -> Bool;
setMember x (SetOf m) = mapMember x m;

setInsert : a -> Set a -> Set a;
setInsert x (SetOf m) = SetOf (mapInsert x True m);

setDelete : a -> Set a -> Set a;
setDelete x (SetOf m) = SetOf (mapDelete x m);

setFromList : [a] -> Set a;
setFromList xs =
  let add m [] = SetOf m; add m (x :: rest) = add (mapInsert x True m) rest in add MapTip xs;

-- In order.
setToList : Set a -> [a];
setToList (SetOf m) = mapKeys m;

setUnion : Set a -> Set a -> Set a;
setUnion (SetOf a) (SetOf b) = SetOf (mapUnion a b);

setIntersection : Set a -> Set a -> Set a;
setIntersection a b =
  if setSize b < setSize a then setIntersection b a
  else setFromList (filter (fn x. setMember x b) (setToList a));

-- The members of the first that are not in the second.
setDifference : Set a -> Set a -> Set a;
setDifference a b =
  if setSize b < setSize a then foldl (flip setDelete) a (setToList b)
  else setFromList (filter (fn x. not (setMember x b)) (setToList a));
