-- Solves sudokus: it strikes out the digits that a filled cell rules out for its peers, and then
-- guesses in the cell that has the fewest digits left.

-- A row and a column, each from 0 to 8.
type Cell = (Int, Int);

-- The filled cells, and the digits that are still possible in each of the others.
data Grid = Grid(filled : Map Cell Int, open : Map Cell [Int]);

cells : [Cell];
cells = concatMap (fn row. map (fn column. (row, column)) (range 0 8)) (range 0 8);

box (row, column) = (row / 3, column / 3);

-- Whether two cells must differ.
arePeers : Cell -> Cell -> Bool;
arePeers a b = a != b && (fst a == fst b || snd a == snd b || box a == box b);

peers : Map Cell [Cell];
peers = mapFromList (map (fn cell. (cell, filter (arePeers cell) cells)) cells);

emptyGrid = Grid mapEmpty (mapFromList (map (fn cell. (cell, range 1 9)) cells));

-- Nothing if the digit is not possible there, or leaves some peer without any.
place : Cell -> Int -> Grid -> Maybe Grid;
place cell digit (Grid filled open)
  | elem digit (fromMaybe [] (mapLookup cell open)) =
      case strike digit (fromMaybe [] (mapLookup cell peers)) (mapDelete cell open) of (
        Just left -> Just (Grid (mapInsert cell digit filled) left),
        Nothing -> Nothing)
  | otherwise = Nothing;

strike _ [] open = Just open;
strike digit (peer :: rest) open = case mapLookup peer open of (
  Just [only] | only == digit -> Nothing,
  Just digits | elem digit digits -> strike digit rest (mapInsert peer (filter (!= digit) digits) open),
  _ -> strike digit rest open);

-- The open cell with the fewest digits left.
tightest : Map Cell [Int] -> Maybe (Cell, [Int]);
tightest open =
  let better _ digits (Just (best, fewest)) | length fewest < length digits = Just (best, fewest);
      better cell digits _ = Just (cell, digits)
  in mapFold better Nothing open;

solve : Grid -> Maybe Grid;
solve grid =
  let Grid _ open = grid in
  case tightest open of (
    Nothing -> Just grid,
    Just (cell, digits) -> firstOf (fn digit. maybe Nothing solve (place cell digit grid)) digits);

-- Tries one choice after another.
firstOf _ [] = Nothing;
firstOf try (choice :: others) = case try choice of (
  Nothing -> firstOf try others,
  found -> found);

-- A puzzle is 81 digits and dots; any other character is skipped.
read : String -> Maybe Grid;
read text =
  let marks = filter (fn c. isDigit c || c == '.') (chars text);
      give (Just grid) (cell, mark) | mark > '0' = place cell (ord mark - ord '0') grid;
      give grid _ = grid
  in
  if length marks == 81 then foldl give (Just emptyGrid) (zip cells marks)
  else error ("a puzzle has 81 cells, not " ++ show (length marks));

rows : Grid -> [String];
rows (Grid filled _) =
  let chunks "" = [];
      chunks text = take 9 text :: chunks (drop 9 text)
  in chunks (concatMap show (mapValues filled));

-- The rows of a solution, if there is one.
sudoku : String -> Maybe [String];
sudoku puzzle = case maybe Nothing solve (read puzzle) of (
  Just grid -> Just (rows grid),
  Nothing -> Nothing);

solvable = unlines [
  "...26.7.1", "68..7..9.", "19...45..",
  "82.1...4.", "..46.29..", ".5...3.28",
  "..93...74", ".4..5..36", "7.3.18..."];

-- Two fives in the first row.
hopeless = "55" ++ string (replicate 79 '.');

(sudoku solvable, sudoku hopeless)
