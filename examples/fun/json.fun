-- A JSON pretty-printer, as a filter:
--
--   mlc json.fun -o json.inet
--   echo '{"a": [1, 2], "b": null}' | inc json.inet --run -- --text
--
-- Numbers and strings are checked, and then kept as they are written.

data Json
  = Null
  | Boolean Bool
  | Number String
  | Text String
  | Array [Json]
  | Object [(String, Json)];

-- Reading. A parser takes the input and a place in it, and gives a value and the place after that.

peek s i = if i < length s then charAt s i else '\0';

expected what i = error ("expected " ++ what ++ " at character " ++ show (i + 1));

skipSpace s i = case peek s i of (
  c | c == ' ' || c == '\n' || c == '\t' || c == '\r' -> skipSpace s (i + 1),
  _ -> i);

value : String -> Int -> (Json, Int);
value s i = case peek s i of (
  '{' -> let j = skipSpace s (i + 1) in if peek s j == '}' then (Object [], j + 1) else members s j [],
  '[' -> let j = skipSpace s (i + 1) in if peek s j == ']' then (Array [], j + 1) else items s j [],
  '"' -> let j = stringEnd s (i + 1) in (Text (substring s i j), j),
  't' -> word "true" (Boolean True) s i,
  'f' -> word "false" (Boolean False) s i,
  'n' -> word "null" Null s i,
  c | c == '-' || isDigit c -> let j = numberEnd s i in (Number (substring s i j), j),
  _ -> expected "a value" i);

word name json s i =
  let j = i + length name in
  if substring s i j == name then (json, j) else expected name i;

items s i done =
  let (item, end) = value s i;
      j = skipSpace s end
  in case peek s j of (
    ',' -> items s (skipSpace s (j + 1)) (item :: done),
    ']' -> (Array (reverse (item :: done)), j + 1),
    _ -> expected "',' or ']'" j);

members s i done =
  let keyEnd = if peek s i == '"' then stringEnd s (i + 1) else expected "a key" i;
      colon = skipSpace s keyEnd;
      (item, end) = if peek s colon == ':' then value s (skipSpace s (colon + 1)) else expected "':'" colon;
      member = (substring s i keyEnd, item);
      j = skipSpace s end
  in case peek s j of (
    ',' -> members s (skipSpace s (j + 1)) (member :: done),
    '}' -> (Object (reverse (member :: done)), j + 1),
    _ -> expected "',' or '}'" j);

stringEnd s i = case peek s i of (
  '"' -> i + 1,
  '\\' -> stringEnd s (escapeEnd s (i + 1)),
  c | c >= ' ' -> stringEnd s (i + 1),
  _ -> expected "the end of a string" i);

escapeEnd s i = case peek s i of (
  'u' -> hexEnd s (i + 1) 4,
  c | c == '"' || c == '\\' || c == '/' || c == 'b' || c == 'f' || c == 'n' || c == 'r' || c == 't' -> i + 1,
  _ -> expected "an escape" i);

hexEnd _ i 0 = i;
hexEnd s i count = case toLower (peek s i) of (
  c | isDigit c || c >= 'a' && c <= 'f' -> hexEnd s (i + 1) (count - 1),
  _ -> expected "an escape" i);

numberEnd s i =
  let start = if peek s i == '-' then i + 1 else i;
      whole = if peek s start == '0' then start + 1 else digits s start;
      point = if peek s whole == '.' then digits s (whole + 1) else whole
  in
  if peek s point != 'e' && peek s point != 'E' then point
  else if peek s (point + 1) == '+' || peek s (point + 1) == '-' then digits s (point + 2)
  else digits s (point + 1);

digits s i =
  let more j = if isDigit (peek s j) then more (j + 1) else j in
  if isDigit (peek s i) then more (i + 1) else expected "a digit" i;

parse : String -> Json;
parse s =
  let (json, end) = value s (skipSpace s 0);
      rest = skipSpace s end
  in if rest == length s then json else expected "the end" rest;

-- Writing. Each function adds to the text so far; `margin` is a line break and the indentation.

write : String -> String -> Json -> String;
write out _ Null = out ++ "null";
write out _ (Boolean b) = out ++ (if b then "true" else "false");
write out _ (Number n) = out ++ n;
write out _ (Text t) = out ++ t;
write out _ (Array []) = out ++ "[]";
write out _ (Object []) = out ++ "{}";
write out margin (Array all) = writeItems (out ++ "[") (margin ++ "  ") all ++ margin ++ "]";
write out margin (Object all) = writeMembers (out ++ "{") (margin ++ "  ") all ++ margin ++ "}";

writeItems out _ [] = out;
writeItems out margin [item] = write (out ++ margin) margin item;
writeItems out margin (item :: rest) = writeItems (write (out ++ margin) margin item ++ ",") margin rest;

writeMembers out _ [] = out;
writeMembers out margin [member] = writeMember out margin member;
writeMembers out margin (member :: rest) = writeMembers (writeMember out margin member ++ ",") margin rest;

writeMember out margin (key, item) = write (out ++ margin ++ key ++ ": ") margin item;

pretty : String -> String;
pretty text = write "" "\n" (parse text) ++ "\n";

pretty
