package inetc.generated.functional;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.functional.syntax.Prelude;
import inetc.generated.harness.Pipeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The prelude of {@code .fun}, and its page in the manual. */
class PreludeTest {
  private static final List<Prelude.Paragraph> PUBLIC =
      Prelude.paragraphs(Prelude.source()).stream().filter(p -> !p.name().startsWith("_")).toList();

  private static final String EXAMPLES =
      """
      (otherwise, not True, compare "b" "a", min 'a' 'b', max (1, 2) (1, 3), id 1, const 1 2) ¦ (True, False, 1, 'a', (1, 3), 1, 1)
      (flip (-) 1 3, compose show negate 1, fst (1, 2), snd (1, 2), curry fst 1 2, uncurry (+) (1, 2)) ¦ (2, "-1", 1, 2, 1, 3)
      (abs (-2), abs (-1.5), even (-2), odd (-3), div (-7) 2, mod (-7) 2, div 7 (-2), mod 7 (-2), gcd 12 (-18)) ¦ (2, 1.5, True, True, -4, 1, -4, -1, 6)
      (power 2 62, power 0.5 2, float 2, truncate (-1.5), floor (-1.5), ceiling (-1.5), map round [2.5, -2.5, 0.49999999999999994]) \
      ¦ (4611686018427387904, 0.25, 2.0, -1, -2, -1, [3, -3, 0])
      (sqrt 4.0, exp 0.0, log 1.0, pow 2.0 3.0, sin 0.0, cos 0.0, atan2 1.0 0.0 * 2.0 == pi) ¦ (2.0, 1.0, 0.0, 8.0, 0.0, 1.0, True)
      (maybe 0 abs (Just (-1)), fromMaybe 1 Nothing, isJust Nothing, mapMaybe readInt ["1", "x"], either id length (Right "ab")) ¦ (1, 1, False, [1], 2)
      (length [1], length "😀a", null "", null [1], take 2 "a😀c", drop 2 "a😀c", take 9 [1], drop (-1) [1], take (-1) "a") ¦ (1, 2, True, False, "a😀", "c", [1], [1], "")
      (splitAt 1 [1, 2], reverse "a😀", reverse [1, 2], concat [[1], [], [2]], concatMap show [1, 2], join ", " ["a", "b"]) ¦ (([1], [2]), "😀a", [2, 1], [1, 2], "12", "a, b")
      (head [1, 2], tail [1, 2], last [1, 2], init [1, 2], nth 1 [1, 2], range 1 3, range 1 0, replicate 2 'a') ¦ (1, [2], 2, [1], 2, [1, 2, 3], [], ['a', 'a'])
      (map abs [-1], filter odd [1, 2], foldl (-) 0 [1, 2], foldr (-) 0 [1, 2], partition odd [1, 2, 3]) ¦ ([1], [1], -3, -1, ([1, 3], [2]))
      (takeWhile odd [1, 2, 3], dropWhile odd [1, 2, 3], span odd [1, 3, 2], zip [1, 2] ['a'], zipWith (*) [2] [3, 4]) ¦ ([1], [2, 3], ([1, 3], [2]), [(1, 'a')], [6])
      (unzip [(1, 'a')], intersperse 0 [1, 2], transpose [[1, 2], [3, 4]], any odd [2], all odd [], elem "a" ["a"]) ¦ (([1], ['a']), [1, 0, 2], [[1, 3], [2, 4]], False, True, True)
      (find even [1, 2, 4], lookup 2 [(1, 'a')], sum [0.5, 1.0], product [2, 3], minimum [2, 1], maximum ["a", "b"]) ¦ (Just(2), Nothing, 1.5, 6, 1, "b")
      (sort [3, 1, 2], sortBy (flip compare) [1, 3, 2], sortOn length ["bb", "c", "aa", "a"], nub [2, 1, 2]) ¦ ([1, 2, 3], [3, 2, 1], ["c", "a", "bb", "aa"], [2, 1])
      (ord 'a', chr 98, isDigit '9', isLower 'A', isUpper 'Z', isAlpha '_', isSpace '\\n', toLower 'A', toUpper '1') ¦ (97, 'b', True, False, True, False, True, 'a', '1')
      (str 'a', chars "a😀", string ['a', 'b'], charAt "😀b" 1, substring "abc" 1 9, startsWith "ab" "a", split ',' ",a,") ¦ ("a", ['a', '😀'], "ab", 'b', "bc", False, ["", "a", ""])
      (words " a  bc\\n", lines "a\\n\\nb\\n", lines "\\n", lines "", unwords ["a", "b"], unlines ["a", ""], trim " a b ", trim " ") ¦ (["a", "bc"], ["a", "", "b"], [""], [], "a b", "a\\n\\n", "a b", "")
      map readInt ["-9223372036854775808", "9223372036854775807", "9223372036854775808", "-9223372036854775809", "-", "", "1x"] \
      ¦ [Just(-9223372036854775808), Just(9223372036854775807), Nothing, Nothing, Nothing, Nothing, Nothing]
      map readFloat ["-1.5e1", "2", "1d", "NaN", ""] ¦ [Just(-15.0), Just(2.0), Nothing, Nothing, Nothing]
      m = mapFromList [(2, "b"), (1, "x"), (1, "a")]; s = setFromList [3, 1, 2]; t = setInsert 4 (setDelete 1 s);
      (mapSize mapEmpty, mapLookup 1 m, mapMember 3 m, mapToList (mapInsertWith (++) 2 "c" (mapDelete 1 m)), mapKeys m) ¦ (0, Just("a"), False, [(2, "cb")], [1, 2])
      (mapValues (mapMap length m), mapFold (fn _ v r. v ++ r) "" m, maybe 0 (fn (k, _, _). k) (mapTakeMin m)) ¦ ([1, 1], "ab", 1)
      map (compose mapValues (uncurry mapUnion)) [(m, mapInsert 1 "z" mapEmpty), (mapInsert 1 "z" mapEmpty, m)] ¦ [["a", "b"], ["z", "b"]]
      (setSize setEmpty, setMember 1 t, map setToList [setUnion s t, setIntersection s t, setDifference s t]) ¦ (0, False, [[1, 2, 3, 4], [2, 3], [1]])
      (setFromList (range 1 9) == setFromList (reverse (range 1 9)), s < t, show (m, s)) ¦ (True, True, "(mapFromList [(1, \\"a\\"), (2, \\"b\\")], setFromList [1, 2, 3])")
      """;

  private static final String LAZY = "take 3 (iterate (* 2) 1) ¦ [1, 2, 4]\n";

  @Test
  void eachFunctionGivesWhatItsPageSays() {
    Rows.assertResults("fun", EXAMPLES);
    Rows.assertResults("fun", EXAMPLES + LAZY, "--strategy", "need");
    List<String> words = List.of((EXAMPLES + LAZY + "error data").split("\\W+"));
    assertEquals(
        List.of(),
        PUBLIC.stream()
            .map(Prelude.Paragraph::name)
            .filter(name -> !words.contains(name))
            .toList());
  }

  /** None of these would end within the limit of interactions, or of time, if it were quadratic. */
  @Test
  void aMillionElements() {
    Rows.assertResults(
        "fun",
        """
        n = 1000000; xs = range 1 n; mixed = map (fn i. i * 7919 % n) xs; text = unwords (map show xs);
        (foldr (+) 0 xs, length (filter even (reverse (xs ++ xs))), last (init xs), xs == xs, xs < xs) ¦ (500000500000, 1000000, 999999, True, False)
        (length (concat (map (fn x. [x]) xs)), length (fst (unzip (zip xs xs))), sum (take n (snd (partition odd xs)))) ¦ (1000000, 1000000, 250000500000)
        sort mixed == range 0 (n - 1) ¦ True
        (length text, length (lines (unlines (words text))), length (show xs)) ¦ (6888895, 1000000, 7888896)
        let s = string (replicate n '😀') in (length (chars (reverse s)), length (foldl (fn t _. if length t > 0 then "ab" ++ t else "ab") "" xs)) ¦ (1000000, 2000000)
        let m = mapFromList (zip xs xs) in (mapSize m, mapLookup 500000 (mapDelete 1 m)) ¦ (1000000, Just(500000))
        """);
  }

  /** The tree is read from the printed result. */
  @Property(tries = 1, seed = "1")
  void aMapAgreesWithJavasAndStaysBalanced(@ForAll long seed) {
    Random random = new Random(seed);
    TreeMap<Integer, Integer> expected = new TreeMap<>();
    StringJoiner steps = new StringJoiner(", ", "[", "]");
    for (int i = 0; i < 3000; i++) {
      int key = i < 500 ? i : random.nextInt(700);
      int value = i > 500 && random.nextBoolean() ? 0 : 1 + random.nextInt(9);
      steps.add("(" + key + ", " + value + ")");
      expected.compute(
          key, (k, old) -> value == 0 ? null : Integer.valueOf(old == null ? value : value - old));
    }
    String result =
        Pipeline.functional(
                "fun",
                """
                step m (k, 0) = mapDelete k m; step m (k, v) = mapInsertWith (-) k v m;
                fn (steps : [(Int, Int)]). let m = foldl step mapEmpty steps in (mapToList m, m)
                """)
            .run(steps.toString())
            .text();
    String entries =
        expected.entrySet().stream()
            .map(e -> "(" + e.getKey() + ", " + e.getValue() + ")")
            .collect(joining(", "));
    assertTrue(result.startsWith("([" + entries + "], MapNode(" + expected.size() + ","), result);
    Iterator<String> tree =
        List.of(result.substring(result.indexOf("MapNode")).split("[(), \n]+")).iterator();
    assertEquals(expected.size(), balancedSize(tree));
  }

  private static int balancedSize(Iterator<String> tree) {
    if (tree.next().equals("MapTip")) {
      return 0;
    }
    int size = Integer.parseInt(tree.next());
    tree.next();
    tree.next();
    int left = balancedSize(tree);
    int right = balancedSize(tree);
    assertEquals(left + right + 1, size);
    assertTrue(size <= 2 || (left <= 3 * right && right <= 3 * left), left + " beside " + right);
    return size;
  }

  @Test
  void aSystemHasOnlyWhatItsProgramUses() {
    String system = Pipeline.mlc("length (range 1 3)", "--lang", "fun").text();
    assertFalse(system.matches("(?si).*(map|sort|string|float|just).*"), system);
  }

  /** {@code mvn verify -Dgolden.update} rewrites the page. */
  @Test
  void theReferenceIsMadeFromTheSource() throws IOException {
    StringBuilder page =
        new StringBuilder(
            """
            # The prelude of `.fun`

            Every [`.fun`](fun.md) program has these names, unless it defines or imports its own. This page is made from
            [their source](../generator/src/main/resources/inetc/functional/syntax/prelude.fun).

            `num` is `Int` or `Float`, and `seq` is a list or `String`. What is compared must hold no function. A
            function takes at most linear time, unless more is said.
            """);
    String section = "";
    for (Prelude.Paragraph paragraph : PUBLIC) {
      if (!paragraph.section().equals(section)) {
        section = paragraph.section();
        page.append("\n## ").append(section).append("\n\n| | |\n|---|---|\n");
      }
      String heading = paragraph.code().substring(0, paragraph.code().indexOf(';'));
      String shown =
          heading.matches("data (Map|Set) .*") ? heading.replaceAll(" =.*", "") : heading;
      page.append("| `" + shown.replace("|", "\\|") + "` | " + paragraph.comment() + " |\n");
    }
    Path file = Pipeline.ROOT.resolve("docs/prelude.md");
    if (System.getProperty("golden.update") != null) {
      Files.writeString(file, page);
    }
    assertEquals(page.toString(), Files.readString(file));
  }
}
