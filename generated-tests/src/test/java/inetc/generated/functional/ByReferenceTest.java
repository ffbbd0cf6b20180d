package inetc.generated.functional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.generated.harness.Compiled;
import inetc.generated.harness.Outcome;
import inetc.generated.harness.Pipeline;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What sharing by reference, unboxed integers, reuse and fusion must not change. */
final class ByReferenceTest {
  private static final String LISTS =
      """
      data L a = N | C(a, L a);
      upto = fn a b. if a > b then N else C(a, upto (a + 1) b);
      plus = fn xs. case xs of (N ~> 0, C(x, t) ~> x + plus t);
      len = fn xs. case xs of (N ~> 0, C(_, t) ~> 1 + len t);
      bump = fn xs. case xs of (N ~> N, C(x, t) ~> C(x + 1, bump t));
      mapped = fn f xs. case xs of (N ~> N, C(x, t) ~> C(f x, mapped f t));
      join = fn xs ys. case xs of (N ~> ys, C(x, t) ~> C(x, join t ys));
      first = fn xs. case xs of (N ~> 0, C(x, t) ~> if x > 2 then x else first t);
      slow = fn n. if n == 0 then 0 else 1 + slow (n - 1);
      least = 0 - 9223372036854775807 - 1;
      spread = fn d xs. if d == 0 then plus xs else spread (d - 1) xs + spread (d - 1) (bump xs);
      pairs = fn xs. case xs of (C(a, C(b, t)) ~> C(b, C(a, pairs t)), other ~> other);
      keep = fn xs. case xs of (N ~> N, C(x, t) ~> if slow (x % 4) == 0 then keep t else C(x, keep t));
      ends = fn xs. case xs of (N ~> N, C(x, t) ~> if len (bump xs) < 3 then C(x, t) else ends t);
      heavy = fn xs. case xs of (N ~> N, C(x, t) ~> if plus (bump t) > 8 then C(x + 1, heavy t) else C(x, t));
      ping = fn n a. if n == 0 then a else if n % 3 == 0 then ping (n - 1) (a + 1) else pong (n - 1) (a + 2);
      pong = fn n a. if n == 0 then a else if n % 3 == 1 then pong (n - 1) (a + 3) else ping (n - 1) a;
      deal = fn xs. case xs of (N ~> (N, N), C(x, t) ~> let (a, b) = deal t in (C(x, b), a));
      """;

  /** Each term, and its value by arithmetic. */
  private static final Map<String, String> TERMS = terms();

  private static Map<String, String> terms() {
    Map<String, String> terms = new LinkedHashMap<>();
    // Deep, and shared while unfinished.
    terms.put(
        "let xs = upto 1 100000 in plus xs + len xs + plus (bump xs) + plus xs",
        String.valueOf(3 * 5000050000L + 200000));
    terms.put("let xs = mapped slow (upto 1 1000) in plus (pairs xs) + plus xs", "1001000");
    // A list that shares its tail is changed only in its own cells.
    terms.put(
        "let t = upto 1 1000 in plus (bump (join (upto 1 10) t)) + plus t",
        String.valueOf(65 + 501500 + 500500));
    // Several threads read a list, and build others from it.
    terms.put("spread 10 (upto 1 400)", String.valueOf(1024 * 80200 + 400 * 10 * 512));
    // Integers that look like tickets.
    terms.put("plus (C(least, N))", String.valueOf(Long.MIN_VALUE));
    terms.put(
        "bump (upto least (least + 2))",
        "C(-9223372036854775807, C(-9223372036854775806, C(-9223372036854775805, N)))");
    terms.put("len (mapped (fn x. x - slow 300) (upto (least + 300) (least + 70299)))", "70000");
    // A loop goes on after a call, which may have been given the cell or a part of it.
    terms.put(
        "let xs = upto 1 100000 in plus (keep (bump xs)) + plus xs",
        String.valueOf(2 * 5000050000L + 100000 - 2L * 25000 * 25001));
    terms.put(
        "(ends (upto 1 6), heavy (upto 1 5))", "(C(5, C(6, N)), C(2, C(3, C(4, C(4, C(5, N))))))");
    terms.put("ping 300000 0", "500001");
    // They pass through a function that also moves other things.
    terms.put(
        "(fst (deal (upto least (least + 2))), len (snd (deal (C(N, C(N, N))))))",
        "(C(-9223372036854775808, C(-9223372036854775806, N)), 1)");
    terms.put("len (C(upto 1 2, C(N, N))) + plus (mapped len (C(upto 1 2, C(N, N))))", "4");
    terms.put(
        "let add = (fn k x. x + k) (slow 1000) in plus (mapped add (upto 1 3)) + add 0", "4006");
    return terms;
  }

  private static String system(String terms, String... options) {
    return Pipeline.mlc(
            LISTS + terms, Pipeline.concat(new String[] {"--lang", "fun", "--lines"}, options))
        .text();
  }

  @ParameterizedTest
  @ValueSource(strings = {"parallel", "value", "need"})
  void everyLevelAndNumberOfThreadsAgrees(String strategy) {
    String terms = String.join("\n", TERMS.keySet());
    String asWritten = system(terms, "--strategy", strategy, "-O0");
    List<String> expected = List.copyOf(TERMS.values());
    assertEquals(expected, Pipeline.compile(asWritten, "-O0").results());
    for (String system : List.of(asWritten, system(terms, "--strategy", strategy))) {
      Compiled program = Pipeline.compile(system);
      for (int threads : new int[] {1, 2, 4}) {
        assertEquals(
            expected, program.run("--threads", String.valueOf(threads)).text().lines().toList());
      }
    }
  }

  @Test
  void aCallBeforeTheNextRoundLeavesALoopThatReusesCells() {
    String java = Pipeline.inc(system("keep (upto 1 9)", "-O0")).text();
    String keep = java.substring(java.indexOf("static Port keep(Machine"));
    keep = keep.substring(0, keep.indexOf("\n  }\n"));
    assertTrue(keep.contains("continue;"), keep);
    assertFalse(keep.contains("new C("), keep);
  }

  @Test
  void sharingCostsNoInteractions() {
    Compiled program = Pipeline.compile(system("let xs = upto 1 1000 in len xs + len xs + len xs"));
    assertEquals("3000\n", program.run("--limit", "7100").text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"parallel", "value"})
  void aFusedPipelineBuildsNoList(String strategy) {
    String term = "plus (mapped (fn x. x * x) (bump (upto 0 9)))";
    String system = system(term, "--strategy", strategy);
    String fused = Pipeline.inc(system).text();
    assertFalse(fused.contains("new C("), fused);
    assertTrue(Pipeline.inc(system(term, "--strategy", strategy, "-O0")).text().contains("new C("));
    assertEquals(List.of("385"), Pipeline.compile(system).results());
  }

  /** Fused, the consumer would fail at the first element, before the producer at the last. */
  @ParameterizedTest
  @CsvSource({
    "60 / (30 - x), division by zero",
    "if x < 30 then x else error \"late\", late",
    "case x < 30 of (True -> x), no pattern matches",
    "(if x < 30 then (fn y. y) else (fn y. error \"late\")) x, late"
  })
  void byValueTheProducerFailsFirst(String element, String failure) {
    String term =
        "foldl (fn a x. if x > 0 then error \"early\" else a) 0 (map (fn x. %s) (range 1 30))"
            .formatted(element);
    Outcome outcome = Pipeline.compile(system(term, "--strategy", "value")).run();
    assertEquals(4, outcome.status());
    assertTrue(outcome.err().contains(failure), outcome.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"parallel", "need", "value"})
  void iteratorsAreFusedOnRequest(String strategy) {
    String program =
        """
      map = \\f xs. iterlist(\\h r. cons(f h, r), nil, xs);
      filter = \\p xs. iterlist(\\h r. iterbool(cons(h, r), r, p h), nil, xs);
      add = \\x y. iternat(\\r. suc(r), y, x);
      sum = \\xs. iterlist(\\h r. add h r, 0, xs);
      even = \\n. iternat(\\r. iterbool(ff, tt, r), tt, n);
      sum (filter even (map (\\x. suc(x)) [1, 2, 3, 4, 5]))
      """;
    String fused = Pipeline.mlc(program, "--lang", "bnl", "--strategy", strategy, "--fuse").text();
    assertTrue(fused.contains("SumFilterMap"), fused);
    assertFalse(Pipeline.mlc(program, "--lang", "bnl").text().contains("SumFilterMap"));
    assertEquals(List.of("12"), Pipeline.compile(fused).results());
  }

  @Test
  void whatAConsumerLeavesIsStillComputedUnlessTheStrategyIsLazy() {
    String term = "first (mapped (fn x. 60 / (20 - x)) (upto 1 30))";
    Outcome strict = Pipeline.compile(system(term)).run();
    assertEquals(4, strict.status());
    assertTrue(strict.err().contains("division by zero"), strict.err());
    assertEquals(List.of("3"), Pipeline.compile(system(term, "--strategy", "need")).results());
  }

  @Test
  void aStreamThatIsDefinedByItselfIsComputedOnceOnAnyThread() {
    String program =
        """
        zip = fn xs ys. case xs of (C(x, t) ~> case ys of (C(y, u) ~> C((x + y) % 1000, zip t u)));
        rest = fn xs. case xs of (C(_, t) ~> t);
        at = fn n xs. case xs of (C(x, t) ~> if n == 0 then x else at (n - 1) t);
        letrec fibs = C(0, C(1, zip fibs (rest fibs))) in at 150010 fibs + at 150011 fibs + at 75012 fibs
        """;
    Compiled compiled = Pipeline.compile(system(program, "--strategy", "need"));
    // Fibonacci numbers modulo 1000 repeat after 1500.
    for (String threads : List.of("1", "3")) {
      assertEquals(
          (55 + 89 + 144) + "\n", compiled.run("--threads", threads, "--limit", "10000000").text());
    }
  }

  @Test
  void aHandWrittenSystemMayDeclareItsSharing() {
    String rules =
        """
        agent Z; agent S(p); agent Add(r, y); agent Dup(a, b); agent Erase; agent Halves(a, b); agent Twice{n: int}(r);
        rule Dup(a, b) >< Z => a ~ Z, b ~ Z;
        rule Dup(a, b) >< S(x) => a ~ S(y), b ~ S(z), Dup(y, z) ~ x;
        rule Erase >< any(x...) => Erase ~ x...;
        rule Add(r, y) >< Z => r ~ y;
        rule Add(r, y) >< S(x) => r ~ S(w), Add(w, y) ~ x;
        rule Halves(a, b) >< Z => a ~ Z, b ~ Z;
        rule Halves(a, b) >< S(x) => a ~ S(w), Halves(b, w) ~ x;
        rule Twice{n}(r) >< any
          | n == 0 => r ~ any
          | else => Dup(x, y) ~ any, Add(sum, y) ~ x, Halves(half, other) ~ sum, Erase ~ other, Twice{n - 1}(r) ~ half;
        run r where Twice{50}(r) ~ S(S(S(Z)));
        end
        """;
    String declared = "inet 1; sharing {Dup, Erase};" + rules;
    assertFalse(Pipeline.inc(declared).text().contains("class Dup"));
    assertEquals(List.of("S(S(S(Z)))"), Pipeline.compile(declared).results());
    assertEquals(List.of("S(S(S(Z)))"), Pipeline.compile("inet 1;" + rules).results());
  }

  @Test
  void aSystemWhoseValuesFlowBothWaysKeepsItsPlainRules() {
    String system =
        """
        inet 1; sharing {Erase};
        agent Erase; agent Lam(x, body); agent Apply(r, y); agent A;
        rule Apply(r, y) >< Lam(x, body) => x ~ y, r ~ body;
        rule Erase >< any(x...) => Erase ~ x...;
        run r where Apply(r, A) ~ Lam(x, x), Erase ~ Lam(z, z);
        end
        """;
    assertTrue(Pipeline.inc(system).text().contains("class Erase"));
    assertEquals(List.of("A"), Pipeline.compile(system).results());
  }

  @Test
  void onlyAgentsCanShare() {
    Outcome outcome = Pipeline.inc("inet 1; agent A; sharing {Copy}; run A; end");
    assertEquals(1, outcome.status());
    assertTrue(outcome.err().contains("1:27: error: unknown agent 'Copy'"), outcome.err());
  }
}
