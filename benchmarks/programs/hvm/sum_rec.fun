-- The sum of the numbers below 2^20, by halving. HVM's numbers have 24 bits.
below = fn bits prefix.
  if bits == 0 then prefix else below (bits - 1) (2 * prefix) + below (bits - 1) (2 * prefix + 1);

below 20 0 % 16777216
