-- Type inference for a small ML, by Damas and Milner's algorithm W.

data Term
  = Var String
  | Num Int
  | Lam String Term
  | App Term Term
  | Let String Term Term
  | Pair Term Term;

data Type = Unknown Int | Named String [Type];

-- A type, and the unknowns in it that each use replaces.
data Scheme = Forall [Int] Type;

type Context = Map String Scheme;

-- The next unknown, and what those so far have been found to be.
type State = (Int, Map Int Type);

-- A step either goes on, or fails with a message.
andThen (Left message) _ = Left message;
andThen (Right x) next = next x;

int = Named "Int" [];
arrow a b = Named "->" [a, b];

fresh : State -> (Type, State);
fresh (next, known) = (Unknown next, (next + 1, known));

substitute : Map Int Type -> Type -> Type;
substitute known (Unknown n) = maybe (Unknown n) (substitute known) (mapLookup n known);
substitute known (Named name parts) = Named name (map (substitute known) parts);

unknowns (Unknown n) = [n];
unknowns (Named _ parts) = nub (concatMap unknowns parts);

unify : Type -> Type -> State -> Either String State;
unify a b state =
  let (next, known) = state in
  case (substitute known a, substitute known b) of (
    (x, y) | x == y -> Right state,
    (Unknown n, t)
      | elem n (unknowns t) -> Left ("infinite type: " ++ equation (Unknown n) t)
      | otherwise -> Right (next, mapInsert n t known),
    (t, Unknown n) -> unify (Unknown n) t state,
    (Named f xs, Named g ys) | f == g ->
      foldl (fn sofar (x, y). andThen sofar (unify x y)) (Right state) (zip xs ys),
    (x, y) -> Left ("mismatch: " ++ equation x y));

generalise : Context -> Type -> State -> Scheme;
generalise context t (_, known) =
  let free (Forall bound body) = filter (fn n. not (elem n bound)) (unknowns (substitute known body));
      fixed = setFromList (concatMap free (mapValues context));
      whole = substitute known t
  in Forall (filter (fn n. not (setMember n fixed)) (unknowns whole)) whole;

instantiate : Scheme -> State -> (Type, State);
instantiate (Forall bound t) (next, known) =
  let renamed = zip bound (map Unknown (range next (next + length bound - 1)))
  in (substitute (mapFromList renamed) t, (next + length bound, known));

infer : Context -> Term -> State -> Either String (Type, State);
infer _ (Num _) state = Right (int, state);
infer context (Var x) state = case mapLookup x context of (
  Just scheme -> Right (instantiate scheme state),
  Nothing -> Left ("unbound variable " ++ x));
infer context (Lam x body) state =
  let (from, state) = fresh state in
  andThen (infer (mapInsert x (Forall [] from) context) body state) fn (to, state).
  Right (arrow from to, state);
infer context (App f x) state =
  andThen (infer context f state) fn (function, state).
  andThen (infer context x state) fn (argument, state).
  let (result, state) = fresh state in
  andThen (unify function (arrow argument result) state) fn state.
  Right (result, state);
infer context (Let x bound body) state =
  andThen (infer context bound state) fn (t, state).
  infer (mapInsert x (generalise context t state) context) body state;
infer context (Pair a b) state =
  andThen (infer context a state) fn (left, state).
  andThen (infer context b state) fn (right, state).
  Right (Named "*" [left, right], state);

-- Unknowns are written a, b, c… in the order of `names`.
render : [Int] -> Bool -> Type -> String;
render names _ (Unknown n) = str (chr (ord 'a' + length (takeWhile (!= n) names)));
render names enclosed (Named sign [a, b]) =
  let text = unwords [render names True a, sign, render names (sign == "*") b]
  in if enclosed then "(" ++ text ++ ")" else text;
render _ _ (Named name _) = name;

equation a b =
  let side = render (unknowns (arrow a b)) False in side a ++ " = " ++ side b;

typeOf : Term -> String;
typeOf term =
  let predefined = mapFromList [("plus", Forall [] (arrow int (arrow int int)))] in
  case infer predefined term (0, mapEmpty) of (
    Left message -> message,
    Right (t, (_, known)) -> let whole = substitute known t in render (unknowns whole) False whole);

identity = Lam "x" (Var "x");

map typeOf [
  Lam "f" (Lam "g" (Lam "x" (App (Var "f") (App (Var "g") (Var "x"))))),
  Let "id" identity (Pair (App (Var "id") (Num 1)) (App (Var "id") (Var "plus"))),
  App (Lam "id" (Pair (App (Var "id") (Num 1)) (App (Var "id") (Var "plus")))) identity,
  Lam "x" (App (Var "x") (Var "x")),
  Var "y"]
