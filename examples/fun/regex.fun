-- Regular expressions: a parser for them, and a matcher that takes Brzozowski's derivatives.
-- A pattern has  a|b  ab  a*  a+  a?  (a)  .  [a-z_]  and \ before any of these signs.

data Regex
  = Never
  | Empty
  | Within [(Char, Char)]
  | Then Regex Regex
  | AnyOf [Regex]
  | Many Regex;

-- These three simplify as they build, so that a regex has only finitely many derivatives.

andThen Never _ = Never;
andThen _ Never = Never;
andThen Empty b = b;
andThen a Empty = a;
andThen a b = Then a b;

anyOf regexes =
  let choices (AnyOf rs) = rs;
      choices Never = [];
      choices r = [r]
  in case setToList (setFromList (concatMap choices regexes)) of (
    [] -> Never,
    [one] -> one,
    several -> AnyOf several);

many (Many r) = Many r;
many r | r == Never || r == Empty = Empty | otherwise = Many r;

-- Matching

acceptsEmpty : Regex -> Bool;
acceptsEmpty Empty = True;
acceptsEmpty (Many _) = True;
acceptsEmpty (Then a b) = acceptsEmpty a && acceptsEmpty b;
acceptsEmpty (AnyOf rs) = any acceptsEmpty rs;
acceptsEmpty _ = False;

-- What is left to match once this character has been read.
after : Char -> Regex -> Regex;
after c regex = case regex of (
  Within ranges | any (fn (low, high). low <= c && c <= high) ranges -> Empty,
  Then a b
    | acceptsEmpty a -> anyOf [andThen (after c a) b, after c b]
    | otherwise -> andThen (after c a) b,
  AnyOf rs -> anyOf (map (after c) rs),
  Many r -> andThen (after c r) regex,
  _ -> Never);

matches : Regex -> String -> Bool;
matches regex text = acceptsEmpty (foldl (flip after) regex (chars text));

-- Parsing. Each function gives a regex and the characters after it.

type Parser = [Char] -> (Regex, [Char]);

alternatives : Parser;
alternatives cs = case sequence cs of (
  (first, '|' :: rest) -> let (others, rest) = alternatives rest in (anyOf [first, others], rest),
  done -> done);

sequence : Parser;
sequence cs
  | null cs || elem (head cs) ['|', ')'] = (Empty, cs)
  | otherwise =
      let (first, rest) = repeated (atom cs);
          (others, rest) = sequence rest
      in (andThen first others, rest);

repeated (r, '*' :: rest) = repeated (many r, rest);
repeated (r, '+' :: rest) = repeated (andThen r (many r), rest);
repeated (r, '?' :: rest) = repeated (anyOf [r, Empty], rest);
repeated done = done;

atom : Parser;
atom ('(' :: cs) = case alternatives cs of (
  (r, ')' :: rest) -> (r, rest),
  _ -> error "a ( is not closed");
atom ('[' :: cs) = class [] cs;
atom ('.' :: rest) = (Within [('\0', '\u{10FFFF}')], rest);
atom ('\\' :: c :: rest) = (Within [(c, c)], rest);
atom (c :: rest) | not (elem c (chars "*+?\\")) = (Within [(c, c)], rest);
atom cs = error ("nothing can start with " ++ show (string cs));

class ranges (']' :: rest) = (Within (sort ranges), rest);
class ranges (low :: '-' :: high :: rest) | high != ']' = class ((low, high) :: ranges) rest;
class ranges (c :: rest) = class ((c, c) :: ranges) rest;
class _ [] = error "a [ is not closed";

compile : String -> Regex;
compile pattern = case alternatives (chars pattern) of (
  (regex, []) -> regex,
  _ -> error "a ) is not opened");

-- The texts that match a pattern as a whole.
grep : String -> [String] -> [String];
grep pattern texts = filter (matches (compile pattern)) texts;

( grep "-?[0-9]+(\\.[0-9]+)?" ["42", "-3.14", "1.", "x"],
  grep "(a|b)*abb" ["abb", "babaabb", "ab"],
  grep "(a*)*b" [string (replicate 40 'a')])
