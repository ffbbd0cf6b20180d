package inetc.generated.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inetc.api.Inetc;
import inetc.generated.harness.Caller;
import inetc.generated.harness.Compiled;
import inetc.generated.harness.Mistake;
import inetc.generated.harness.Pipeline;
import inetc.runtime.Evaluator;
import inetc.runtime.Exports;
import inetc.runtime.LimitException;
import inetc.runtime.Limits;
import inetc.runtime.Program;
import inetc.runtime.ReductionException;
import inetc.runtime.Term;
import inetc.source.RejectedException;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Exports as Java methods, and the generator as a library. */
class TypedApiTest {
  private static final String ARITH =
      """
      add = \\x y. iternat(\\r. suc(r), y, x);
      reverse = \\xs. acclist(\\done x. cons(x, done), nil, xs);
      twice = \\f x. f (f x);
      six = twice (add 3) 0;
      nots = \\xss. iterlist(\\xs r. cons(iterlist(\\b s. cons(iterbool(ff, tt, b), s), nil, xs), r), nil, xss);
      both = \\x. [x, x];
      """;

  private static final String FUN =
      """
      data List a = Nil | Cons(a, List a);
      data Pair a b = Pair(a, b);
      data Port = Wire | Agent(Int, Bool, Port);
      down = fn n. if n == 0 then Nil else Cons(n, down (n - 1));
      sum = fold_List 0 (fn x s. x + s);
      head = fn xs. case xs of (Cons(x, _) ~> x);
      swap = fn p. case p of (Pair(a, b) ~> Pair(b, a));
      flip = fn p. case p of (Agent(n, b, q) ~> Agent(n + 1, if b then False else True, q), w ~> w);
      loop = fn n. if n < 0 then n else loop n;
      hashCode = fn class. class * 2;
      """;

  private static String system(String language, String program, String... options) {
    return Pipeline.mlc(program, Pipeline.concat(options, "--lang", language)).text();
  }

  @ParameterizedTest
  @ValueSource(strings = {"name", "need", "value"})
  void bnlHasJavasOwnTypes(String strategy) {
    String body =
        """
        long five = Net.add(2, 3);
        List<String> words = Net.reverse(Arrays.asList("a", null, "c"));
        List<List<Boolean>> nots = Net.nots(List.of(List.of(true, false), List.of()));
        return List.of(five, words, Net.six(), nots, Net.both("x"));
        """;
    assertEquals(
        List.of(
            5L,
            Arrays.asList("c", null, "a"),
            6L,
            List.of(List.of(false, true), List.of()),
            List.of("x", "x")),
        Caller.run(system("bnl", ARITH, "--strategy", strategy), body));
  }

  @ParameterizedTest
  @ValueSource(strings = {"name", "need", "value", "parallel"})
  void dataTypesAreRecords(String strategy) {
    String body =
        """
        Net.Pair<Long, String> pair = Net.swap(new Net.Pair.Of<>("a", 1L));
        String head = Net.head(new Net.List.Cons<>("h", new Net.List.Nil<>()));
        return "" + Net.down(2) + Net.sum(Net.down(4)) + pair + head + Net.hashCode2(4)
            + Net.flip(new Net.PortAgent.Agent(1, true, new Net.PortAgent.Wire()));
        """;
    assertEquals(
        "Cons[head=2, tail=Cons[head=1, tail=Nil[]]]10Of[x1=1, x2=a]h8Agent[x1=2, x2=false, x3=Wire[]]",
        Caller.run(system("fun", FUN, "--strategy", strategy), body));
  }

  @Test
  void aFieldIsNoAttributeIfAnArgumentMayHoldSomethingElse() {
    String program = FUN + "first = fn xs. if head xs then 1 else 0;";
    assertEquals(
        1L,
        Caller.run(
            system("fun", program),
            "return Net.first(new Net.List.Cons<>(true, new Net.List.Nil<>()));"));
  }

  @Test
  void methodsAreDocumentedAndSoIsTheLackOfOne() {
    String wide =
        "data Wide = Wide(Int"
            + ", Int".repeat(32)
            + "); same = fn w. case w of (Wide(x"
            + ", _".repeat(32)
            + ") ~> x);";
    String many =
        IntStream.range(0, 33)
            .mapToObj(i -> " x" + i)
            .collect(Collectors.joining("", "many = fn", ". 1;"));
    String listed = Inetc.of("a.fun", wide + many + "one = 1;").toJava("", "Net");
    assertTrue(
        listed.contains(
            """
             * <p>These definitions have no method.
             * <ul>
             * <li><code>same</code>: the type Wide has a constructor with over 32 fields.
             * <li><code>many</code>: it has over 32 parameters.
             * </ul>
            """),
        listed);
    String java =
        Inetc.of("a.bnl", "-- Adds */ <b> \\u000a @see.\n" + ARITH).toJava("demo", "Arith");
    assertTrue(
        java.contains(
            "Adds &#42;/ &#60;b&#62; &#92;u000a &#64;see.\n   *\n   * <p>{@code add : Nat -> Nat -> Nat}\n   */\n  public static long add(long x, long y)"),
        java);
    assertTrue(java.contains("public static <A> A twice(Function<A, A> f, A x)"), java);
  }

  @Test
  void aLargeLibraryAndAwkwardNamesCompile() throws IOException {
    StringBuilder program =
        new StringBuilder(
            "data Long a = Long(Int, a) | String | Net; data Record = Object(Bool) | A;");
    program.append(
        "data Calls = Limits(Long Record); make = fn wait. Limits(Long(wait, A)); with = fn int. Long(1, int);");
    for (int i = 0; i < 400; i++) {
      program.append("f%d = fn x. x + %d;".formatted(i, i));
    }
    Compiled compiled = Pipeline.compile(system("fun", program + "run = 1; 2"));
    compiled.assertEveryMethodFitsTheJit();
    Evaluator library = new Evaluator(compiled.program(), Limits.none());
    assertEquals(List.of(1L, 2L), List.of(library.call("run"), library.call(Exports.MAIN)));
    assertEquals(400L, library.call("f399", 1));
    assertEquals("Limits[x=Of[x1=2, x2=A[]]]", String.valueOf(library.call("make", 2)));
  }

  @Test
  void aMillionElementsNeedNoStack() {
    Evaluator arith = new Evaluator(Inetc.of("a.bnl", ARITH).load(), Limits.none());
    List<Long> numbers = LongStream.range(0, 1_000_000).boxed().toList();
    assertEquals(numbers, arith.call("reverse", arith.call("reverse", numbers)));
    assertEquals(2_000_000L, arith.call("add", 1_000_000, 1_000_000));
    Evaluator fun = new Evaluator(Inetc.of("a.fun", FUN).load(), Limits.none());
    assertEquals(500_000_500_000L, fun.call("sum", fun.call("down", 1_000_000)));
  }

  @Test
  void failuresAreDistinctAndCallsIndependent() {
    Program program = Inetc.of("a.fun", FUN).load();
    Evaluator fun = new Evaluator(program, Limits.none().withInteractions(1000).withThreads(2));
    assertThrows(LimitException.class, () -> fun.call("loop", 1));
    assertEquals(1000, fun.statistics().interactions());
    assertThrows(ReductionException.class, () -> fun.call("head", fun.call("down", 0)));
    assertThrows(ReductionException.class, () -> fun.call("hashCode", Long.MAX_VALUE));
    assertThrows(IllegalArgumentException.class, () -> fun.call("sum", (Object) null));
    assertThrows(IllegalArgumentException.class, () -> fun.call("missing"));
    assertEquals(-1L, fun.call("loop", -1));
    assertEquals(6, fun.statistics().calls());

    Evaluator timed = new Evaluator(program, Limits.none().withTimeout(Duration.ofSeconds(30)));
    Thread.currentThread().interrupt();
    assertThrows(CancellationException.class, () -> timed.call("loop", 1));
    assertTrue(Thread.interrupted());
  }

  @Test
  void naturalsAreCheckedAndThreadsShareAnEvaluator() {
    Evaluator arith = new Evaluator(Inetc.of("a.bnl", ARITH).load(), Limits.none());
    assertEquals(
        "argument 2: expected a natural number, not '-1'",
        assertThrows(IllegalArgumentException.class, () -> arith.call("add", 1, -1)).getMessage());
    assertThrows(LimitException.class, () -> arith.call("add", Long.MAX_VALUE, 1));
    assertEquals(
        LongStream.range(0, 2000).map(n -> 2 * n).boxed().toList(),
        LongStream.range(0, 2000).parallel().mapToObj(n -> arith.call("add", n, n)).toList());
    assertEquals(2002, arith.statistics().calls());
  }

  @Test
  void aLambdaResultIsATerm() {
    Evaluator apply = new Evaluator(Inetc.of("a.lam", "n, m: n m").load(), Limits.none());
    Term eight = (Term) apply.call(Exports.MAIN, 3, 2);
    assertEquals(OptionalLong.of(8), eight.toNumber());
    assertEquals(Optional.empty(), eight.toBoolean());
    assertEquals(eight, apply.call(Exports.MAIN, 1, 8));
    assertEquals(Optional.of(false), ((Term) apply.call(Exports.MAIN, 2, 0)).toBoolean());
    Term open = (Term) apply.call(Exports.MAIN, 2, "v1");
    assertEquals("v2: v1 (v1 v2)", open.toString());
    assertEquals("\\v2.v1 (v1 v2)", open.toTextbook());
    assertEquals("v2", ((Term.Abstraction) open).parameter());
    assertEquals(OptionalLong.empty(), open.toNumber());
    assertEquals(OptionalLong.of(1_000_000), ((Term) apply.call(Exports.MAIN, 6, 10)).toNumber());
    assertEquals(
        Optional.of(true),
        Caller.run(system("lam", "100 2 Not T"), "return Net.run().toBoolean();"));
  }

  @Test
  void aHandWrittenSystemExportsToo() {
    String system =
        """
        inet 1;
        agent Z; agent S(n); agent Add(r, y); agent Point{x: float, name: string}(next); agent Real{x: float}; agent X(r);
        rule Add(r, y) >< Z => r ~ y;
        rule Add(r, y) >< S(x) => r ~ S(w), Add(w, y) ~ x;
        rule X(r) >< Point{x, name}(n) => r ~ Point{x * 2.0, name + "!"}(S(n));
        data Nat as natural = Z | S(Nat);
        data Place = Point({float}, Nat, {string});
        export add(x: Nat, y: Nat): Nat = r where Add(r, y) ~ x;
        export move(p: Place): Place "Moves it." = r where X(r) ~ p;
        export wrong: Nat = Real{1.0};
        end
        """;
    String text = Pipeline.inc(system, "--emit", "inet").text();
    assertEquals(text, Pipeline.inc(text, "--emit", "inet").text());
    assertEquals(
        "7Point[x=3.0, next=3, name=a!]",
        Caller.run(
            text, "return \"\" + Net.add(3, 4) + Net.move(new Net.Place.Point(1.5, 2, \"a\"));"));
    assertThrows(ReductionException.class, () -> Caller.run(text, "return Net.wrong();"));
  }

  @Test
  void theLibraryRejectsAsTheCommandsDo() {
    assertEquals(
        Pipeline.mlc("suc(tt)", "--lang", "bnl").err().replace("<stdin>", "a.bnl"),
        assertThrows(RejectedException.class, () -> Inetc.of("a.bnl", "suc(tt)").toInet())
            .getMessage());
    assertEquals(
        Pipeline.inc(system("bnl", ARITH + "six")).text(),
        Inetc.of("a.bnl", ARITH + "six").toJava("", "Net"));
  }

  static Stream<Mistake> mistakes() {
    return Mistake.all(
        "inet 1; agent Z; agent S(n); agent I{n: int}; data N = Z | S(N);",
        """
        data M = §Y; end                        ==> unknown agent 'Y'
        data M = S(§O); end                     ==> unknown data type 'O'
        data M = I(§{float}); end               ==> this attribute is of type int
        data §M as boolean = Z | S(M); end      ==> this type needs the form False | True
        export f(§x: N): N = Z; end             ==> port 'x' is not connected; it must be used exactly once
        export f: N = Z; export §f: N = Z; end  ==> the name 'f' is given twice
        §export f: _ = Z; end                   ==> only 'export run' can have the result type '_'
        §export f(x: N...): N = x; end          ==> '...' follows the only parameter, whose type is declared 'as list'
        """);
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void mistakesAreLocated(Mistake mistake) {
    String error = Pipeline.inc(mistake.text()).err();
    assertTrue(error.startsWith(mistake.error()), error);
  }
}
