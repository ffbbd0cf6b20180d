-- Lists all the ways to place 13 queens, a row at a time, and counts them.
-- The task is that of Koka's test/bench/nqueens.
free : Int -> Int -> [Int] -> Bool;
free _ _ [] = True;
free q d (c :: rest) = q != c && q != c + d && q != c - d && free q (d + 1) rest;

tryRow q board found
  | q == 0 = found
  | free q 1 board = tryRow (q - 1) board ((q :: board) :: found)
  | otherwise = tryRow (q - 1) board found;

boards n rows = if rows == 0 then [[]] else foldl (fn found board. tryRow n board found) [] (boards n (rows - 1));

length (boards 13 13)
