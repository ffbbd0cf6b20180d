-- Counts down from 65,536 at each of 256 leaves.
countDown = fn n. if n == 0 then 0 else countDown (n - 1);
branch = fn depth. if depth == 0 then countDown 65536 else branch (depth - 1) + branch (depth - 1);

branch 8
